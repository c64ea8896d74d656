namespace NanoLcd.Emulator;

/// <summary>Remembers what a test threw last, since an exception from <c>Dispose</c> takes the place of one that is on its way out.</summary>
internal sealed class EarlierFailure
{
    private static readonly AsyncLocal<EarlierFailure?> s_watching = new();

    private readonly EarlierFailure _shared;
    private Exception? _thrown;

    static EarlierFailure() => AppDomain.CurrentDomain.FirstChanceException += (_, raised) =>
    {
        // The driver and the emulator throw and catch these among themselves.
        if (s_watching.Value is EarlierFailure watching && raised.Exception is not (IOException or LcdBusException or TimeoutException))
        {
            watching._thrown = raised.Exception;
        }
    };

    public EarlierFailure()
    {
        _shared = s_watching.Value ??= this;
        _shared._thrown = null;
    }

    /// <summary>Gives an exception that tells of the earlier one first.</summary>
    public InvalidOperationException Beside(string message) => _shared._thrown is Exception earlier
        ? new($"{earlier.Message}{Environment.NewLine}That {earlier.GetType().Name} was thrown first. Besides, {message}", earlier)
        : new(message);
}
