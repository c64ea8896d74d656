namespace NanoLcd
{
    /// <summary>Turns full-width katakana and hiragana into the half-width letters and voicing marks that ROM A00 has.</summary>
    internal static class Kana
    {
        public const char Dakuten = 'ﾞ', Handakuten = 'ﾟ';

        private const char FirstKatakana = 'ァ', LastKatakana = 'ー', FirstHiragana = 'ぁ', LastHiragana = 'ゖ';

        // From U+30A1. In the second table d is dakuten and h handakuten.
        private static readonly string s_halfWidth = "ｧｱｨｲｩｳｪｴｫｵｶｶｷｷｸｸｹｹｺｺｻｻｼｼｽｽｾｾｿｿﾀﾀﾁﾁｯﾂﾂﾃﾃﾄﾄﾅﾆﾇﾈﾉﾊﾊﾊﾋﾋﾋﾌﾌﾌﾍﾍﾍﾎﾎﾎﾏﾐﾑﾒﾓｬﾔｭﾕｮﾖﾗﾘﾙﾚﾛﾜﾜｲｴｦﾝｳｶｹﾜｲｴｦ･ｰ";
        private static readonly string s_voicing = "-----------d-d-d-d-d-d-d-d-d-d-d-d--d-d-d------dh-dh-dh-dh-dh----------------------d--dddd--";

        public static bool IsFullWidth(char c) => c is (>= FirstKatakana and <= LastKatakana) or (>= FirstHiragana and <= LastHiragana);

        public static char HalfWidth(char kana) => s_halfWidth[IndexOf(kana)];

        /// <summary>Gives the mark that follows the half-width letter in a cell of its own, or 0.</summary>
        public static char VoicingMark(char kana) => s_voicing[IndexOf(kana)] switch { 'd' => Dakuten, 'h' => Handakuten, _ => '\0' };

        private static int IndexOf(char kana) => kana - (kana < FirstKatakana ? FirstHiragana : FirstKatakana);
    }
}
