namespace NanoLcd.Panel
{
    /// <summary>All that the panel's own work asks of its <see cref="Extras"/>, so that an image without them has none of their code.</summary>
    internal interface IExtraDefinitions
    {
        /// <summary>Follows the values that have been touched, and gives when it must be called again without any.</summary>
        long Settle(long now);

        /// <summary>Takes away what belongs to a value, and tells whether there was anything.</summary>
        bool DropValue(int value);

        bool DropMap(char[] name);

        void DropPage(string name);

        void Clear();
    }
}
