namespace NanoLcd.Emulator;

/// <summary>Remembers what a test threw last, since an exception from <c>Dispose</c> takes the place of one that is on its way out.</summary>
internal sealed class EarlierFailure
{
    private static readonly AsyncLocal<EarlierFailure?> s_watching = new();

    private Exception? _thrown;

    static EarlierFailure() => AppDomain.CurrentDomain.FirstChanceException += (_, raised) =>
    {
        // The driver and the emulator throw and catch these among themselves.
        if (s_watching.Value is EarlierFailure watching && raised.Exception is not (IOException or LcdBusException or TimeoutException))
        {
            watching._thrown = raised.Exception;
        }
    };

    /// <summary>Gives the running test's record, emptied. Its benches share it.</summary>
    public static EarlierFailure Watch()
    {
        EarlierFailure record = s_watching.Value ??= new EarlierFailure();
        record._thrown = null;
        return record;
    }

    /// <summary>Gives an exception that tells of the earlier one first.</summary>
    public InvalidOperationException Beside(string message) => _thrown is Exception earlier
        ? new($"{earlier.Message}{Environment.NewLine}That {earlier.GetType().Name} was thrown first. Besides, {message}", earlier)
        : new(message);
}
