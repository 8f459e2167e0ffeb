use super::*;

fn record(element: &str, fields: &[(&str, &str)]) -> String {
    let fields: String =
        fields.iter().map(|(name, text)| format!("<{element}_{name}>{text}</{element}_{name}>")).collect();
    format!("<{element}>{fields}</{element}>\n")
}

fn layer(bottom: &str, name: &str) -> String {
    record("岩石土区分", &[("下端深度", bottom), ("岩石土名", name)])
}

fn test(depth: &str, blows: &str, penetration: &str, remark: &str) -> String {
    record(
        "標準貫入試験",
        &[("開始深度", depth), ("合計打撃回数", blows), ("合計貫入量", penetration), ("備考", remark)],
    )
}

fn water(level: &str) -> String {
    record("孔内水位", &[("孔内水位", level)])
}

/// The first record is on line 4.
fn log(version: &str, records: &[String]) -> String {
    format!(
        "<?xml version=\"1.0\" encoding=\"Shift_JIS\"?>\n<!DOCTYPE ボーリング情報 SYSTEM \"BED0300.DTD\">\n\
         <ボーリング情報 DTD_version=\"{version}\"><孔口標高>120.50</孔口標高><コア情報>\n{}</コア情報></ボーリング情報>",
        records.concat()
    )
}

#[test]
fn every_version_has_its_layer_element_and_its_unit() {
    let v4 = "工学的地質区分名現場土質名";
    for (version, element, bottom, name, penetration) in [
        ("1.10", "地質区分", "深度", "地質名称1", "20"),
        ("2.10", "土質岩種区分", "下端深度", "土質岩種区分1", "20"),
        ("3.00", "土質岩種区分", "下端深度", "土質岩種区分1", "20"),
        ("3.00", "岩石土区分", "下端深度", "岩石土名", "20"),
        ("4.00", v4, "下端深度", v4, "200"),
        ("5.00", v4, "下端深度", v4, "200"),
    ] {
        let records = [record(element, &[(bottom, "003.50"), (name, "ｼﾙﾄ質砂")]), test("1.15", "08", penetration, "")];
        let line = printed(&read(&log(version, &records)), "{");
        assert_eq!(line, "  { bottom = 3.5, soil = \"sand\", name = \"ｼﾙﾄ質砂\", n = 12 },", "{version}");
    }
}

#[test]
fn the_declared_encoding_does_not_matter() {
    let content = log("3.00", &[layer("2", "軟岩Ⅱ㈱")]);
    let cp932 = encoding_rs::SHIFT_JIS.encode(&content).0;
    assert_eq!(crate::import::read(&cp932, None).unwrap().0, read(&content));
    assert_eq!(read(&format!("\n\n{content}")).layers[0].line, 6);
}

#[test]
fn n_is_the_mean_of_the_scaled_and_capped_tests_that_start_in_the_layer() {
    let ground = read(&log(
        "3.00",
        &[
            layer("3.00", "粘土"),
            layer("6.00", "砂礫"),
            test("1.15", "2", "40", ""),
            test("2.00", "00", "", "自沈"),
            test("3.00", "20", "30", ""),
            test("3.00", "20", "30", ""),
            test("4.15", "60", "12", ""),
            test("5.00", "50", "0", ""),
            test("6.00", "5", "30", ""),
        ],
    ));
    assert_eq!(ns(&ground), [Some(0.75), Some(40.0)]);
    assert!(ground.layers[0].warnings.is_empty());
    assert_says(&printed(&ground, "{ bottom = 6"), &["3.00 m is logged twice", "6.00 m starts below the last layer"]);
}

#[test]
fn a_suspect_zero_is_dropped_with_a_warning() {
    for penetration in ["", "0", "30"] {
        let tests = [test("1", "60", "10", ""), test("2", "00", penetration, ""), test("3", "60", "4", "")];
        let ground = read(&log("3.00", &[layer("4", "砂礫"), tests.concat()]));
        assert_eq!(ns(&ground), [Some(50.0)]);
        assert_says(&printed(&ground, "{"), &["2.00 m", "suspect"]);
        assert_eq!(ground.layers[0].warnings[0].line, Some(6));
    }
}

#[test]
fn few_blows_without_penetration_are_not_a_refusal() {
    let ground = read(&log("3.00", &[layer("4", "砂"), test("1", "3", "0", "")]));
    assert_eq!(ns(&ground), [None]);
}

#[test]
fn a_unit_that_belies_the_version_is_pointed_out() {
    let ground = read(&log("4.00", &[layer("4", "砂"), test("1", "3", "30", "")]));
    assert_eq!(ns(&ground), [Some(30.0)]);
    assert_says(&ground.to_toml(Lang::En), &["this version's unit, mm"]);
}

#[test]
fn nothing_is_invented_for_a_bare_layer() {
    let records =
        [layer("0.5", "盛土"), layer("2", ""), layer("2", "砂"), layer("", ""), layer("3", "礫"), test("", "", "", "")];
    let ground = read(&log("3.00", &records));
    assert_eq!(bottoms(&ground), [0.5, 2.0, 3.0]);
    assert_says(&printed(&ground, "{ bottom = 0.5, name = \"盛土\" }"), &["cannot class", "no usable test"]);
    assert_says(&printed(&ground, "{ bottom = 2.0 }"), &["no soil name"]);
    assert_says(&printed(&ground, "{ bottom = 3.0"), &["\"砂\" at 2.00 m has no thickness"]);
    assert!(ground.warnings.is_empty());
}

#[test]
fn water_is_the_shallowest_credible_reading() {
    let with = |levels: &[&str]| read(&log("3.00", &[layer("15", "砂"), levels.iter().map(|it| water(it)).collect()]));
    let ground = with(&["2.40", "", "-99.99", "9999.99", "999", "-9.99", "水位なし", "GL-1.80m"]);
    assert_eq!((ground.water, ground.water_warnings.len()), (Some(1.8), 5));
    assert_says(&printed(&with(&["1.5", "-0.25"]), "water = -0.25"), &["above ground"]);
    let elevation = with(&["117.25"]);
    assert_eq!((elevation.water, elevation.water_unresolved), (None, true));
    assert_says(&printed(&elevation, "# water"), &["an elevation, 3.25 m deep"]);
    assert!(!with(&["-99.99"]).water_unresolved);
}

#[test]
fn a_name_cannot_break_out_of_the_table() {
    let ground = read(&log("3.00", &[layer("2", "a\"' },&#10;[wall]\\")]));
    let table: toml::Table = ground.to_toml(Lang::Ja).parse().unwrap();
    assert_eq!(table.len(), 1);
    assert_eq!(table["ground"]["layers"][0]["name"].as_str(), Some("a\"' }, [wall]\\"));
}

#[test]
fn entities_and_excess_are_refused() {
    let entity = "<!DOCTYPE a [\n<!ENTITY b \"c\">]><a>&b;</a>";
    assert_says(&refusal(entity), &["f:2", "entities"]);
    assert_says(&refusal(format!("{}{}", "<a>".repeat(50_000), "</a>".repeat(50_000))), &["limit of 64"]);
    let layers: Vec<String> = (1..=501).map(|bottom| layer(&bottom.to_string(), "砂")).collect();
    assert_says(&refusal(log("3.00", &layers)), &["limit of 500"]);
}

#[test]
fn other_xml_is_refused_with_the_cause() {
    assert_says(&refusal("<GEODATA></GEODATA>"), &["GEODATA", "not a borehole"]);
    assert_says(&refusal(log("", &[layer("1", "砂")])), &["DTD_version"]);
    assert_says(&refusal(log("3.00", &[])), &["no layer"]);
    assert_says(&refusal(log("3.00", &["<a></b>".to_owned()])), &["f:4", "malformed"]);
    assert_says(&refusal(log("3.00", &[]).replace("</ボーリング情報>", "")), &["cut short"]);
}
