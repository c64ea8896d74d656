using System;

namespace NanoLcd.Panel
{
    /// <summary>Reads a condition into its terms: tests joined by and or by or, perhaps <c>for</c> a time, perhaps <c>until</c> more.</summary>
    internal static class ConditionReader
    {
        public const string Usage = "a condition such as NAME > 30, NAME <= 5, NAME is WORD or NAME is not WORD";

        private const int MostParts = 4;

        public static Term Read(Words words, bool isSaved = false)
        {
            return TryRead(words, isSaved) ?? throw new ArgumentException(Chars.Quote(words.Rest) + " is not " + Usage);
        }

        /// <summary>Gives the first term, or null if the words are no condition.</summary>
        /// <remarks>A joining word counts only between two tests, so <c>song is rock and roll</c> is one.</remarks>
        public static Term? TryRead(Words words, bool isSaved)
        {
            var head = new Term(string.Empty, Test.Is, string.Empty);
            Term last = head;
            Link link = Link.None;
            Words part = words.Copy();
            for (Words rest = words.Copy(); !rest.IsEmpty;)
            {
                int end = rest.Start;
                Link next = TakeLink(rest);
                if (next != Link.None && BeginsTerm(next, rest) && TryTerm(link, part.Until(end), isSaved) is Term term)
                {
                    last = last.Next = term;
                    link = next;
                    part = rest.Copy();
                }
            }

            last.Next = TryTerm(link, part, isSaved);
            return last.Next == null ? null : head.Next;
        }

        /// <summary>Refuses terms that do not go together.</summary>
        public static void Check(Term first)
        {
            int parts = 0;
            bool hasUntil = false;
            Link before = Link.None;
            for (Term? term = first; term != null; before = term.Link, term = term.Next)
            {
                parts = term.Link is Link.None or Link.Until ? 1 : parts + (term.Link == Link.For ? 0 : 1);
                bool mixes = term.Link is Link.And or Link.Or && before is Link.And or Link.Or && term.Link != before;
                if (parts > MostParts || mixes)
                {
                    throw new ArgumentException("a condition has up to " + MostParts + " parts, all joined by and, or all by or");
                }

                if (term.Link == Link.Until ? hasUntil : before == Link.For)
                {
                    throw new ArgumentException("for and until come last, as in: A and B for 30 until C");
                }

                hasUntil |= term.Link == Link.Until;
                RequireBuilt(term);
            }
        }

        public static string WordOf(Link link) =>
            link switch { Link.And => "and", Link.Or => "or", Link.Until => "until", _ => "for" };

        private static void RequireBuilt(Term term)
        {
            if (term.Link != Link.None)
            {
                Extras.Require(WordOf(term.Link));
            }
            else if (term.IsOther || term.Test >= Test.Has)
            {
                Extras.Require(term.IsOther ? "comparing two values" : Condition.SignOf(term.Test));
            }
        }

        private static Link TakeLink(Words words)
        {
            string word = Words.IsQuote(words.Text[words.Start]) ? words.TakeQuoted() + "\"" : words.Take().ToLower();
            Link link = Link.For;
            while (link != Link.None && WordOf(link) != word)
            {
                link--;
            }

            return link;
        }

        private static bool BeginsTerm(Link link, Words rest)
        {
            int end = rest.End;
            for (Words ahead = rest.Copy(); !ahead.IsEmpty && end == rest.End;)
            {
                int start = ahead.Start;
                end = TakeLink(ahead) == Link.None ? end : start;
            }

            Words next = rest.Until(end);
            return link == Link.For ? TryTerm(link, next, isSaved: false) != null : TermReader.HasTest(next) || TermReader.HasTest(rest);
        }

        private static Term? TryTerm(Link link, Words words, bool isSaved)
        {
            Term? term = null;
            if (link != Link.For)
            {
                term = TermReader.TryRead(words, isSaved);
            }
            else if (Amounts.TrySeconds(words, out int seconds) && Chars.IsDigit(words.Text[words.Start]))
            {
                term = new Term(string.Empty, Test.Is, seconds.ToString());
            }

            if (term != null)
            {
                term.Link = link;
            }

            return term;
        }
    }
}
