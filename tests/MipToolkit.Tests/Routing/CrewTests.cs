using MipToolkit.Routing;

namespace MipToolkit.Tests.Routing;

public sealed class CrewTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(8)]
    public void NestedLoopsRunEachIndexOnce(int threads)
    {
        using var crew = new Crew(threads - 1);
        var runs = new int[40 * 500];

        crew.For(40, outer => crew.For(500, inner => Interlocked.Increment(ref runs[(outer * 500) + inner])));

        Assert.All(runs, count => Assert.Equal(1, count));
    }

    [Fact]
    public void AHelperJoinsInAndItsFailureReachesTheCaller()
    {
        using var crew = new Crew(1);
        using var bothAreIn = new Barrier(2);
        var caller = Environment.CurrentManagedThreadId;

        Assert.Throws<InvalidOperationException>(() => crew.For(2, _ =>
        {
            bothAreIn.SignalAndWait(TestContext.Current.CancellationToken);
            if (Environment.CurrentManagedThreadId != caller)
            {
                throw new InvalidOperationException();
            }
        }));
    }
}
