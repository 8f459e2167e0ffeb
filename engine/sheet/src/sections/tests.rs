use super::*;

fn named(written: &str) -> Result<&'static Section, String> {
    find(written, catalogue().iter()).map_err(|mistake| mistake.text().to_string())
}

#[test]
fn rolled_sections_have_their_published_properties() {
    let h300 = named("H-300x300x10x15").unwrap();
    assert_eq!((h300.area, h300.inertia, h300.modulus), (118.4, 20200.0, 1350.0));
    let h350 = named("H-350x350x12x19").unwrap();
    assert_eq!((h350.inertia, h350.modulus), (39800.0, 2280.0));
}

#[test]
fn the_closed_forms_agree_with_summing_the_outline() {
    for [depth, width, web, flange, radius] in ROLLED {
        let steps = (depth * 50.0) as usize;
        let (mut strong, mut weak) = (0.0, 0.0);
        for step in 0..steps {
            let y = (step as f64 + 0.5) * 0.01;
            let into_fillet = (y - (depth / 2.0 - flange - radius)).max(0.0);
            let fillet = || radius - (radius * radius - into_fillet * into_fillet).sqrt();
            let breadth = if y > depth / 2.0 - flange { width } else { web + 2.0 * fillet() };
            strong += 0.02 * breadth * y * y / 1e4;
            weak += 0.02 * breadth.powi(3) / 12.0 / 1e4;
        }
        let section = Section::rolled(HDimensions { depth, width, web, flange }, radius);
        assert_eq!(format!("{:.2e}", section.inertia), format!("{strong:.2e}"), "{}", section.name);
        assert_eq!(format!("{:.2e}", section.weak_inertia.unwrap()), format!("{weak:.2e}"), "{}", section.name);
    }
}

#[test]
fn sections_are_found_as_people_write_them() {
    let forms: [(&str, &[&str]); 8] = [
        (
            "H-300x300x10x15",
            &["Ｈ－３００×３００×１０×１５", "H300", "h-300*300", "H 300X300X10X15", "H形鋼 H-300×300×10/15"],
        ),
        ("H-400x400x13x21", &["H-400"]),
        ("H-400x200x8x13", &["H400×200"]),
        ("H-350-lease", &["H350リース", "リース材 Ｈ－３５０", "H-350x350x12x19 (lease)", "h-350-LEASE"]),
        ("SP-III", &["Ⅲ型", "FSP-III", "ＳＰ－Ⅲ", "3型", "sp-3", "鋼矢板Ⅲ型", "NS-SP-Ⅲ", "III"]),
        ("SP-IVw", &["Ⅳw型", "JFESP-4W"]),
        ("SP-VIL", &["ⅥL型", "FSP-6L"]),
        ("SP-25H", &["25H", "ハット形鋼矢板 25H"]),
    ];
    for (name, spellings) in forms {
        for written in spellings {
            assert_eq!(named(written).map(|section| section.name.as_str()), Ok(name), "{written}");
        }
    }
    for section in catalogue() {
        assert_eq!(named(&section.name.to_lowercase()), Ok(section));
    }
}

#[test]
fn a_near_name_is_suggested_and_never_taken() {
    assert!(named("H-300x300x10x16").unwrap_err().contains("Did you mean H-300x300x10x15?"));
    assert!(named("SP-IIII").unwrap_err().contains("SP-III"));
    for written in ["YSP-III", "SP-IIIA", "SP-V", "H-300x150", "H", ""] {
        assert!(named(written).is_err(), "{written}");
    }
}
