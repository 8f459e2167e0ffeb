use super::*;
use dodome_api::project::Soil;
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook, Worksheet};
use std::io::{Cursor, Write};

/// Bottom, soil, N and unit weight.
type Figures = (f64, Option<Soil>, Option<f64>, Option<f64>);

fn figures(ground: &Imported) -> Vec<Figures> {
    ground.layers.iter().map(|it| (it.bottom, it.soil, it.constant("n"), it.constant("gamma"))).collect()
}

const EXPECTED: [Figures; 2] =
    [(1.1, Some(Soil::Sand), Some(6.0), Some(17.5)), (3.3, Some(Soil::Clay), Some(4.0), Some(17.5))];

#[test]
fn every_form_of_one_table_gives_the_same_layers() {
    for content in [
        "bottom,soil,n,gamma\n1.1,sand,6,17.5\n3.3,clay,4,17.5",
        "Soil Type, Depth (m), SPT N, Unit weight [kN/m³]\r\nSilty SAND, 1.1, 6, 17.5\r\n\"Clay, soft\", 3.3, 4, 17.5\r\n",
        "<土質定数一覧表>,,,\n工事名,駅前工区\n\nNo.,下端深度(m),土質,N値,γt(kN/m3)\n,,,\n1,1.1,砂質土,6,17.5\n\n2,3.3,粘性土,4,〃\n",
        "層厚\t土質名\tN値\t単位体積重量\n1.1\t細砂\t6\t17.5\n2.2\tシルト\t4\t17.5\n3.3\t合計\n※ 推定値を含む",
        "sep=;\nthickness;soil;N;gamma\n1,1;sand;6;17,5\n2,2;clay;4;17,5",
        "深度（ｍ），土質，Ｎ値，γ\n１．１，砂，６，１７．５\n３．３，粘土，４，１７．５",
        "| bottom | soil | n | gamma |\n|---|---|---|---|\n| 1.1 m | sand | 6 | 17.5 |\n| 3.3 m | clay | 4 | 17.5 |",
        "深度 (cm)　土質　N値　γ\n110　砂　6　17.5\n330　粘土　4　17.5",
        "深度,,層厚,土質,N値,単位体積\n上端,下端,,,,重量\n(m),(m),(m),,(回),(kN/m3)\n0,1.1,1.1,砂,6,17.5\n1.1,3.3,2.2,粘土,4,17.5",
        "深度,地層名,土質区分,N値,γ\n0.0～1.1,盛土,砂質土,6,17.5\n深度,地層名,土質区分,N値,γ\nGL-1.1～GL-3.3,Ac,粘性土,4,17.5",
    ] {
        assert_eq!(figures(&read(content)), EXPECTED, "{content}");
    }
}

#[test]
fn older_units_are_converted_and_said_to_be() {
    let ground = read("層厚,土質,γ(tf/m3),c(kgf/cm2),kh(kN/m3),年代\n2.5,粘土,2,0.5,\"12,000\",洪積層");
    let expected = "age = \"diluvial\", gamma = 19.6133, c = 49.03325, kh = 12000.0 },";
    assert!(printed(&ground, "{").ends_with(expected));
    assert_says(&ground.to_toml(Lang::En), &["column C \"γ(tf/m3)\": multiplied by 9.80665"]);
}

#[test]
fn what_is_guessed_or_left_is_said() {
    let ground = read("地下水位,GL-1.5m\n深度,土質,N値,色調\n1,表土,-,褐\n2,砂礫,50以上,灰\n3,砂,20/15,灰\n3,砂,1,灰");
    assert_eq!((ground.water, ns(&ground)), (Some(1.5), vec![None, Some(50.0), Some(40.0)]));
    assert_says(
        &ground.to_toml(Lang::En),
        &["\"色調\": this column is not read", "cannot class", "taken as 50", "no thickness"],
    );
    assert!(read("地下水位 TP+12.5\n深度,土質,N値\n20,砂,5").water_unresolved);
}

#[test]
fn an_ambiguous_table_names_its_column() {
    for (content, parts) in [
        ("深度,土質,N値,N\n1,砂,3,4", &["f:1", "column D \"N\"", "column C \"N値\""][..]),
        ("深度,土質,N値,\n,,最大,最小\n1,砂,9,4", &["column D \"N値 最小\""]),
        ("深度,土質\n0,砂\n2,粘土", &["f:2", "column A", "tops or bottoms"]),
        ("深度,土質\n3,砂\n\n2,粘土", &["f:4", "column A", "thickness"]),
        ("深度,層厚,土質\n1,1,砂\n3,3,粘土", &["f:3", "column B \"層厚\""]),
        ("上端,下端,土質\n0,1,砂\n2,3,粘土", &["f:3", "column A \"上端\""]),
        ("下端標高,土質\n12,砂", &["column A \"下端標高\"", "\"thickness\""]),
        ("深度,N値\n1.15,3", &["no column \"soil\""]),
        ("bottom (ft),soil\n10,sand", &["column A", "\"ft\""]),
        ("bottom,soil,gamma\n1,sand,1.8", &["column C", "kN or in tf"]),
        ("bottom,soil,gamma (tf/m3),c\n1,clay,1.8,2", &["column D", "kN or in tf"]),
        ("bottom;soil\n1,250;sand", &["column A", "thousands"]),
        ("bottom,soil,n\n1,sand,3～5\n2,sand,x", &["f:2: column C", "f:3: column C"]),
        ("bottom,soil,n\n1,sand,3\n,clay", &["f:3", "column A", "blank"]),
        ("soil,bottom,n\nsand,1,5,3", &["f:2", "column D"]),
        ("bottom soil n c\n1 clay 20", &["f:2", "differ in length"]),
        ("bottom,soil,note\n1,sand,\"6 inch\n2,clay,", &["f:2", "never closed"]),
        ("1,sand,3\n2,clay,4", &["no header"]),
        ("層厚,土質\n#DIV/0!,盛土\n2,粘土", &["f:2", "column A", "#DIV/0!"]),
        ("層厚,土質,N値\n※2.5,砂,8\n2,粘土,4", &["f:2", "column A"]),
        (" \n", &["empty"]),
    ] {
        assert_says(&refusal(content), parts);
    }
}

#[test]
fn a_table_past_the_limits_is_refused() {
    assert_says(&refusal(format!("thickness,soil\n{}", "0.1,sand\n".repeat(501))), &["limit of 500"]);
    assert_says(&refusal(format!("thickness,soil\n{}", "1,1,1,1\n".repeat(50_001))), &["limit of 200000"]);
}

fn soil_sheet(name: &str) -> Worksheet {
    let mut sheet = Worksheet::new();
    sheet.set_name(name).unwrap().merge_range(0, 1, 0, 4, "表-1 土質定数", &Format::new()).unwrap();
    sheet.write_row(2, 1, ["層厚\n(m)", "土質", "Ｎ値", "γ"]).unwrap();
    sheet.write_column(3, 1, [1.1, 3.3 - 1.1]).unwrap().write_column(3, 2, ["砂", "粘土"]).unwrap();
    sheet.write(3, 3, 6).unwrap().write(4, 3, "４").unwrap();
    sheet.merge_range(3, 4, 4, 4, "", &Format::new()).unwrap().write(3, 4, 17.5).unwrap();
    sheet
}

fn workbook(sheets: impl IntoIterator<Item = Worksheet>) -> Vec<u8> {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().set_name("表紙").unwrap().write(1_048_575, 16_383, "far away").unwrap();
    sheets.into_iter().for_each(|sheet| workbook.push_worksheet(sheet));
    workbook.save_to_buffer().unwrap()
}

#[test]
fn a_workbook_gives_its_one_soil_table_or_the_one_named() {
    assert_eq!(figures(&crate::import::read(&workbook([soil_sheet("No.1")]), None).unwrap().0), EXPECTED);
    let two = workbook([soil_sheet("No.1"), soil_sheet("No.2")]);
    assert_says(&refusal(&two), &["No.1, No.2", "--sheet"]);
    assert_eq!(figures(&crate::import::read(&two, Some("ｎｏ．２")).unwrap().0), EXPECTED);
    assert_says(&crate::import::read(&two, Some("No.3")).unwrap_err().0[0].text.to_string(), &["表紙, No.1, No.2"]);
}

#[test]
fn a_date_never_passes_for_a_number() {
    let mut sheet = soil_sheet("No.1");
    let date = ExcelDateTime::from_ymd(2026, 3, 5).unwrap();
    sheet.write_datetime_with_format(3, 3, date, &Format::new().set_num_format("m/d")).unwrap();
    assert_says(&refusal(workbook([sheet])), &["f:4: column D", "date"]);
}

#[test]
fn a_workbook_that_cannot_be_read_says_why() {
    assert_says(&refusal(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"), &[".xls"]);
    assert_says(&refusal(&workbook([])[..900]), &["cannot be read as an xlsx"]);
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let quickly = zip::write::SimpleFileOptions::default().compression_level(Some(1));
    archive.start_file("xl/sharedStrings.xml", quickly).unwrap();
    archive.write_all(&vec![0; limits::UNPACKED_BYTES + 1]).unwrap();
    assert_says(&refusal(archive.finish().unwrap().into_inner()), &["limit of 64 MB"]);
}
