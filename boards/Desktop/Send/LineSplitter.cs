namespace NanoLcd.Desktop;

/// <summary>Cuts bytes into lines of text, at LF, CRLF or CR.</summary>
internal sealed class LineSplitter
{
    // Enough for a panel to refuse it as too long.
    private const int LongestLine = 4096;

    private readonly List<byte> _line = [];
    private bool _afterReturn;

    public Queue<string> Lines { get; } = new();

    /// <summary>Takes bytes. None at all complete a line that has no end.</summary>
    public void Add(ReadOnlySpan<byte> bytes)
    {
        if (bytes.IsEmpty && _line.Count > 0)
        {
            Complete();
        }

        foreach (byte value in bytes)
        {
            if (value == '\r' || (value == '\n' && !_afterReturn))
            {
                Complete();
            }
            else if (value != '\n' && _line.Count < LongestLine)
            {
                _line.Add(value);
            }

            _afterReturn = value == '\r';
        }
    }

    private void Complete()
    {
        Lines.Enqueue(InputBytes.Decode(_line));
        _line.Clear();
    }
}
