namespace NanoLcd.Desktop;

/// <summary>Reads lines with any ending into one buffer, so that no input can make it grow.</summary>
internal sealed class LineReader(TextReader reader)
{
    private const int Longest = 1 << 16;

    private readonly char[] _buffer = new char[2 * Longest];
    private int _start;
    private int _length;
    private int _next;
    private int _end;
    private bool _afterReturn;

    public ReadOnlySpan<char> Current => _buffer.AsSpan(_start, _length);

    public long Number { get; private set; }

    public bool Next()
    {
        while (true)
        {
            if (_afterReturn && _next < _end)
            {
                _afterReturn = false;
                _next += _buffer[_next] == '\n' ? 1 : 0;
            }

            int length = _buffer.AsSpan(_next, _end - _next).IndexOfAny('\r', '\n');
            if (length < 0 && Refill())
            {
                continue;
            }

            (_start, _length) = (_next, length < 0 ? _end - _next : length);
            _afterReturn = length >= 0 && _buffer[_start + length] == '\r';
            _next = length < 0 ? _end : _next + length + 1;
            bool found = length >= 0 || _length > 0;
            Number += found ? 1 : 0;
            return found;
        }
    }

    public InvalidDataException Error(string cause) => new($"line {Number}: {cause}");

    /// <summary>Gives a piece of a line in a form that is fit for a message.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        $"'{string.Concat(text[..Math.Min(text.Length, 24)].ToString().Select(c => char.IsControl(c) ? '?' : c))}'";

    private bool Refill()
    {
        _end -= _next;
        if (_end > Longest)
        {
            throw new InvalidDataException($"line {Number + 1} is longer than {Longest} characters: this is no VCD or CSV capture.");
        }

        Array.Copy(_buffer, _next, _buffer, 0, _end);
        _next = 0;
        int read = reader.Read(_buffer, _end, _buffer.Length - _end);
        _end += read;
        return read > 0;
    }
}
