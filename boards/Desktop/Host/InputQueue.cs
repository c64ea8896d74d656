using System.Collections.Concurrent;

namespace NanoLcd.Desktop;

/// <summary>A file, a pipe or standard input, read on a thread of its own, so that waiting for it holds nothing up.</summary>
internal sealed class InputQueue : IDisposable
{
    private const int MostChunks = 16;
    private const int WriterPollMilliseconds = 20;

    private readonly BlockingCollection<byte[]> _chunks = new(MostChunks);
    private readonly CancellationTokenSource _stop = new();
    private Exception? _failure;

    /// <summary>Reads standard input.</summary>
    public InputQueue(Stream input)
    {
        IsFile = input.CanSeek;
        Start(() => Read(input, outlivesWriters: false));
    }

    /// <param name="path">What to read.</param>
    /// <param name="outlivesWriters">Whether a named pipe waits for its next writer when one has closed it.</param>
    public InputQueue(string path, bool outlivesWriters)
    {
        InputBytes.RequireFile(path);
        string target = FileIdentity.Resolve(path);
        IsFile = File.Exists(target) && new FileInfo(target).Length > 0;
        bool isNamed = !FileIdentity.IsDevice(path);

        // Opening a pipe waits for its first writer.
        Start(() =>
        {
            using FileStream stream = InputBytes.OpenFile(path);
            Read(stream, outlivesWriters && isNamed && !stream.CanSeek);
        });
    }

    /// <summary>Whether all of it is there already.</summary>
    public bool IsFile { get; }

    /// <summary>Whether all has been taken.</summary>
    public bool HasEnded => _chunks.IsCompleted;

    /// <summary>Gives the next bytes, or null if none come in that time. No bytes at all mark the end of what one writer had to say.</summary>
    public byte[]? Take(int milliseconds) => _chunks.TryTake(out byte[]? chunk, IsFile ? Timeout.Infinite : milliseconds) ? chunk : null;

    public void ThrowIfFailed()
    {
        if (_failure != null)
        {
            throw new UsageException(_failure.Message);
        }
    }

    public void Dispose() => _stop.Cancel();

    private void Start(Action read) => new Thread(() =>
    {
        try
        {
            read();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or UsageException or OperationCanceledException)
        {
            _failure = exception;
        }

        _chunks.CompleteAdding();
    })
    { IsBackground = true }.Start();

    private void Read(Stream stream, bool outlivesWriters)
    {
        do
        {
            bool hasRead = false;
            foreach (byte[] chunk in InputBytes.Chunks(stream).Where(chunk => chunk.Length > 0))
            {
                _chunks.Add(chunk, _stop.Token);
                hasRead = true;
            }

            if (hasRead)
            {
                _chunks.Add([], _stop.Token);
            }
        }
        while (outlivesWriters && !_stop.Token.WaitHandle.WaitOne(WriterPollMilliseconds));
    }
}
