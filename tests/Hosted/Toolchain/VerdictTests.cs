using NanoLcd.Runner;

namespace NanoLcd.HostedTests;

[TestClass]
public class VerdictTests
{
    [TestMethod]
    [DataRow("Test passed,A.0,1\nTest skipped,B.0,why\nDone.", 0, 2, 0, "1 passed, 0 failed, 1 skipped")]
    [DataRow("Test passed,A.0,1\r\nTest failed,B.0,one,\ntwo\nDone.", 0, 2, 1, "1 passed, 1 failed")]
    [DataRow("Test passed,A.0,1\nDone.", 0, 3, 1, "1 passed, 2 failed")]
    [DataRow("Test passed,A.0,1\n", 139, 1, 1, "1 passed, 0 failed")]
    [DataRow("Done.", 0, 0, 1, "0 passed, 0 failed")]
    public void AFailureACrashAndAnEmptyRunAllFail(string printed, int status, int expected, int verdict, string summary)
    {
        var output = new StringWriter();

        Assert.AreEqual(verdict, Verdict.Judge(printed, status, expected, output));
        Assert.EndsWith(summary + Environment.NewLine, output.ToString());
    }
}
