using MipToolkit.Files;

namespace MipToolkit.Tests.Files;

public sealed class BadInputTests : Scratch
{
    [Theory]
    [InlineData("'amount': 35", "'amuont': 35", 22, "demands[1].amuont", "did you mean \"amount\"?")]
    [InlineData("'levels': [\n", "'Level': [\n", 37, "Level", "did you mean \"levels\"?")]
    [InlineData("'problem'", "'problme'", 3, "problme", "did you mean \"problem\"?")]
    [InlineData("'formatVersion'", "'format_version'", 2, "format_version", "did you mean \"formatVersion\"?")]
    [InlineData("'sameDepot'", "'colour'", 41, "rules.colour", "one of: multipleTrips, sameDepot, sameVehicle")]
    [InlineData("'shares'", "'share': null, 'shares'", 18, "schedules.twice.a[week][0].share", "unknown")]
    [InlineData("'days': 3,", "'days': 3,\n'days': 4,", 6, "days", "twice, first on line 5")]
    [InlineData("'twice.a[week]':", "'once':", 18, "schedules.once", "twice, first on line 17")]
    [InlineData("'amount': 35, ", "", 22, "demands[1].amount", "is missing")]
    [InlineData("'amount': 35", "'amount': null", 22, "demands[1].amount", "is missing")]
    [InlineData(", 'y': -2", "", 13, "sites[1].y", "is missing")]
    [InlineData("'formatVersion': 1,", "", 1, "formatVersion", "is missing")]
    [InlineData("'amount': 35", "'amount': '35'", 22, "demands[1].amount", "must be a number, but is the text \"35\"")]
    [InlineData("'days': 3", "'days': 2.5", 5, "days", "whole number")]
    [InlineData("'days': 3", "'days': 1e10", 5, "days", "too large")]
    [InlineData("'required': true", "'required': 1", 26, "depots[0].required", "true or false")]
    [InlineData("['small']", "'small'", 26, "depots[0].sizes", "must be a list")]
    [InlineData("{'site': '007'}", "'007'", 27, "depots[1]", "must be an object")]
    [InlineData("[5, 0, 2]", "[5, null, 2]", 8, "distance.values[1][1]", "must be a number, but is null")]
    [InlineData("[5, 0, 2]", "[5, 0, -2.5]", 8, "distance.values[1][2]", "negative, but is -2.5")]
    [InlineData("[5, 0, 2]", "[5, 0]", 8, "distance.values[1]", "2 entries")]
    [InlineData("'amount': 35", "'amount': -3.5", 22, "demands[1].amount", "negative, but is -3.5")]
    [InlineData("'amount': 35", "'amount': 1e999", 22, "demands[1].amount", "finite number, but is 1e999")]
    [InlineData("'amount': 35", "'amount': NaN", 22, "demands[1].amount", "finite number, but is NaN")]
    [InlineData("'amount': 35", "'amount': nan", 22, "demands[1].amount", "finite number, but is nan")]
    [InlineData("'amount': 35", "'amount': -Infinity", 22, "demands[1].amount", "finite number, but is -Infinity")]
    [InlineData("'amount': 35,", "'amount': 35", 22, "demands[1]", "not valid JSON")]
    [InlineData("'cart'", "'\\ud800'", 35, "vehicleTypes[1].id", "half of a character")]
    [InlineData("'id': '007'", "'id': 'Müller; Söhne'", 13, "sites[1].id", "already used by sites[0]")]
    [InlineData("'cart'", "'van'", 35, "vehicleTypes[1].id", "already used by vehicleTypes[0]")]
    [InlineData("{'site': '007'}", "{'site': 7}", 27, "depots[1].site", "\"7\" is not one of the sites")]
    [InlineData("'schedules': 'once'", "'schedules': 'onse'", 21, "demands[0].schedules", "did you mean \"once\"?")]
    [InlineData("['van']", "['lorry']", 26, "depots[0].vehicleTypes[0]", "not one of the vehicle types")]
    [InlineData("'amount': 35", "'amount': 35, 'material': 'x'", 22, "demands[1].material", "not one of the materials")]
    [InlineData("[1, 3]", "[1,\n4]", 19, "schedules.twice.a[week][0].days[1]", "outside the horizon")]
    [InlineData("'matrix'", "'manhattan'", 6, "distance.metric", "euclidean, great-circle, matrix")]
    [InlineData("'collaborative'", "'knapsack'", 3, "problem", "\"knapsack\" is not one of the problems")]
    [InlineData("'formatVersion': 1", "'new': 1, 'formatVersion': 2", 2, "formatVersion", "version 2 is newer")]
    [InlineData("'formatVersion': 1", "'formatVersion': 0", 2, "formatVersion", "must be 1")]
    public void AFaultInAnInstanceIsLocated(string before, string after, int line, string place, string cause)
    {
        using var _ = new CultureScope("de-DE");
        AssertRefused(path => InstanceFile.Read(path), SaveChanged(Collaborative, before, after), line, place, cause);
    }

    [Theory]
    [InlineData("'material': 'glass'", "'material': 'tin'", 17, "demands[1].material", "not one of the materials")]
    [InlineData("'material': 'glass', ", "", 17, "demands[1].material", "is missing")]
    [InlineData("'maxVehicles'", "'maxVehicle'", 20, "depots[0].maxVehicle", "did you mean \"maxVehicles\"?")]
    [InlineData("'vehicle':", "'rules':", 27, "rules", "unknown")]
    public void AFaultInASelectiveFieldIsLocated(string before, string after, int line, string place, string cause) =>
        AssertRefused(path => InstanceFile.Read(path), SaveChanged(Selective, before, after), line, place, cause);

    [Theory]
    [InlineData("'count': 3", "'count': 2.5", 23, "vehicle.count", "whole number")]
    [InlineData("60.5", "-1", 23, "vehicle.maxDuration", "negative")]
    [InlineData("'sameDepot'", "'sameVehicle'", 24, "rules.sameVehicle", "unknown")]
    public void AFaultInAProdhonFieldIsLocated(string before, string after, int line, string place, string cause) =>
        AssertRefused(path => InstanceFile.Read(path), SaveChanged(Prodhon, before, after), line, place, cause);

    [Theory]
    [InlineData("{'glass': 40.5}", "40.5", 28, "vehicles[0].capacity", "must be an object")]
    [InlineData("'glass': 40.5", "'tin': 40.5", 28, "vehicles[0].capacity.tin", "not one of the materials")]
    [InlineData("'glass': 40.5", "'glass': 1, 'glass': 2", 28, "vehicles[0].capacity.glass", "twice")]
    [InlineData("'depot': 'Café'", "'depot': '2'", 29, "vehicles[1].depot", "not one of the depots")]
    [InlineData("'depot': 'Café'", "'depot': '3'", 29, "vehicles[1].depot", "not one of the sites")]
    [InlineData("{'site': '1'}", "{'site': '1', 'cost': 5}", 20, "depots[0].cost", "unknown")]
    public void AFaultInAMultiProductFieldIsLocated(string before, string after, int line, string place, string why) =>
        AssertRefused(path => InstanceFile.Read(path), SaveChanged(MultiProduct, before, after), line, place, why);

    [Theory]
    [InlineData("'objective'", "'objectve'", 4, "objectve", "did you mean \"objective\"?")]
    [InlineData("'routes'", "'Routes'", 8, "Routes", "did you mean \"routes\"?")]
    [InlineData("'stops': ['2']", "'stop': ['2']", 10, "routes[1].stop", "did you mean \"stops\"?")]
    [InlineData("'size': 'small'", "'size': 'small', 'size': 'large'", 6, "depots[0].size", "twice")]
    [InlineData("93.70", "1e999", 4, "objective", "finite")]
    [InlineData("['2']", "[null]", 10, "routes[1].stops[0]", "must be a text")]
    [InlineData("'formatVersion': 1", "'formatVersion': 2", 2, "formatVersion", "newer")]
    public void AFaultInAPlanIsLocated(string before, string after, int line, string place, string cause) =>
        AssertRefused(path => PlanFile.Read(path), SaveChanged(PlanSample, before, after), line, place, cause);

    [Theory]
    [InlineData("3\t2\t", "4\t2\t", 7, "customers", "announces 4, but the file ends after 3")]
    [InlineData("3\t2\t", "2\t2\t", 6, "customers", "announces 2, but the file has 3")]
    [InlineData("3\t2\t", "3\t1\t", 7, "depots", "announces 1, but the file has 2")]
    [InlineData("\t5000", "", 1, "vehicle capacity", "is missing")]
    [InlineData("9000", "-9000", 1, "depot capacity", "at least 0")]
    [InlineData("\n5\n", "\n6\n", 2, "number of waste types", "at most 5")]
    [InlineData("4.5", "4,5", 4, "y", "decimal point")]
    [InlineData("4.5", "NaN", 4, "y", "finite")]
    [InlineData("4.5", "1e30", 4, "y", "no larger than")]
    [InlineData("1700", "1800", 4, "amount", "make 1700 a visit")]
    [InlineData("2310\t2", "2310\t3", 5, "frequency", "need 2 visits")]
    [InlineData("/\t14", "/\t13", 5, "customer type", "waste types 3 5")]
    [InlineData("3\t5\t/", "3\t6\t/", 5, "waste types", "at most 5")]
    [InlineData("3\t5\t/", "3\t3\t/", 5, "waste types", "twice")]
    [InlineData("0\t4\t/", "0\t/", 6, "waste types", "at least one")]
    [InlineData("\t/\t14", "", 5, "waste types", "followed by")]
    [InlineData("400\t1\t0", "400\t1\t1", 6, "depot flag", "a depot has no amount")]
    [InlineData("\n3\t1\t1", "\n\n\n2\t1\t1", 8, "id", "already used on line 5")]
    public void AFaultInAnAuthorsFileIsLocated(string before, string after, int line, string place, string cause) =>
        AssertRefused(path => InstanceFile.Read(path), SaveChanged(SelectiveText, before, after), line, place, cause);

    [Theory]
    [InlineData(Collaborative, "truncated")]
    [InlineData(SelectiveText, "")]
    public void EveryTruncationIsRefused(string sample, string cause)
    {
        var text = Sample(sample).TrimEnd();
        Assert.All(Enumerable.Range(1, text.Length - 1), length =>
        {
            var error = Assert.Throws<InputException>(() => InstanceFile.Read(Save(text[..length])));
            Assert.Contains(cause, error.Cause, StringComparison.Ordinal);
            Assert.Equal(text[..length].TrimEnd().Count('\n') + 1, error.Line);
        });
    }

    [Theory]
    [InlineData("", "the file is empty")]
    [InlineData("\uFEFF \r\n", "the file is empty")]
    [InlineData("PK\u0003\u0004\0\0x", "not an xlsx workbook")]
    [InlineData("Dear reader", "any supported format")]
    [InlineData("[1, 2]", "must be an object")]
    [InlineData("{} {}", "not valid JSON")]
    [InlineData("// Only a comment", "ends before")]
    [InlineData("{\"routes\": []}", "this is a plan")]
    public void AFileThatIsNoInstanceIsRefused(string text, string cause) => Assert.Contains(
        cause, Assert.Throws<InputException>(() => InstanceFile.Read(Save(text))).Cause, StringComparison.Ordinal);

    [Theory]
    [InlineData(Selective)]
    [InlineData(SelectiveText)]
    public void AnInstanceIsNotTakenForAPlan(string sample) =>
        Assert.StartsWith(
            "this is an instance",
            Assert.Throws<InputException>(() => PlanFile.Read(SamplePath(sample))).Cause,
            StringComparison.Ordinal);

    [Theory]
    [InlineData("absent", "cannot be read: there is no such file")]
    [InlineData("absent/file", "cannot be read: there is no such folder")]
    [InlineData(
        ".",
        "has no file settings.csv, so it is no instance; "
        + "`miptk convert` with `--output FILE.xlsx` makes one of a table of sites")]
    public void APathThatCannotBeReadIsNamed(string name, string cause)
    {
        var path = Path.Combine(Folder, name);
        Assert.Equal($"{path}: {cause}", Assert.Throws<InputException>(() => InstanceFile.Read(path)).Message);
    }

    [Fact]
    public void AStrayByteDoesNotGarbleAUtf8File()
    {
        var path = Save(Sample(Collaborative));
        var bytes = File.ReadAllBytes(path);
        bytes[bytes.AsSpan().IndexOf("cart"u8)] = 0xE7;
        File.WriteAllBytes(path, bytes);
        var error = Assert.Throws<InputException>(() => InstanceFile.Read(path));

        Assert.Equal(35, error.Line);
        Assert.Contains("not UTF-8", error.Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void AGivenFormatOverridesRecognition()
    {
        AssertRefused(
            path => InstanceFile.Read(path, new() { Format = "selective" }), Save("{"), 1, "customers", "number");
        Assert.EndsWith(
            "did you mean \"json\"?",
            Assert.Throws<InputException>(() => InstanceFile.Read(Save("{"), new() { Format = "jsno" })).Message,
            StringComparison.Ordinal);
    }

    private static void AssertRefused(Func<string, object> read, string path, int line, string place, string cause)
    {
        var error = Assert.Throws<InputException>(() => read(path));

        Assert.Contains(cause, error.Cause, StringComparison.Ordinal);
        Assert.Equal((path, line, place), (error.File, error.Line, error.Place));
        Assert.Equal($"{path}, line {line}: {place}: {error.Cause}", error.Message);
    }
}
