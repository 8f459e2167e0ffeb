use super::*;

fn named(written: &str) -> Result<&'static Section, String> {
    find(written, catalogue().iter()).map_err(|mistake| mistake.text().to_string())
}

#[test]
fn rolled_sections_have_their_published_properties() {
    // The Kinki design manual, 1-29, in the order of the catalogue: A, Ix, Iy, Zx and Zy.
    let published = [
        [39.65, 1620.0, 563.0, 216.0, 75.1],
        [51.42, 2900.0, 984.0, 331.0, 112.0],
        [63.53, 4720.0, 1600.0, 472.0, 160.0],
        [91.43, 10700.0, 3650.0, 860.0, 292.0],
        [118.4, 20200.0, 6750.0, 1350.0, 450.0],
        [171.9, 39800.0, 13600.0, 2280.0, 776.0],
        [218.7, 66600.0, 22400.0, 3330.0, 1120.0],
        [295.4, 92800.0, 31000.0, 4480.0, 1530.0],
        [71.05, 11100.0, 1600.0, 756.0, 160.0],
        [99.53, 21200.0, 3650.0, 1250.0, 292.0],
        [133.2, 37900.0, 7200.0, 1940.0, 480.0],
        [153.9, 54700.0, 8110.0, 2490.0, 540.0],
        [159.2, 68900.0, 8110.0, 2820.0, 540.0],
        [187.2, 114000.0, 9010.0, 3890.0, 601.0],
        [83.37, 23500.0, 1740.0, 1170.0, 174.0],
        [95.43, 32900.0, 1870.0, 1460.0, 187.0],
        [112.2, 46800.0, 2140.0, 1870.0, 214.0],
    ];
    assert_eq!(published.len(), ROLLED.len());
    for (it, published) in catalogue().iter().zip(published) {
        let computed = [it.area, it.inertia, it.weak_inertia.unwrap(), it.modulus, it.weak_modulus.unwrap()];
        // The table cuts off the area of H-175, 51.426, where it rounds the others.
        assert!(computed.iter().zip(published).all(|(a, b)| (a - b).abs() < 0.011), "{}: {computed:?}", it.name);
    }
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
    let forms: [(&str, &[&str]); 10] = [
        ("C-125x65x6x8", &["[-125×65×6×8", "［125×65", "溝形鋼 125×65", "C125"]),
        ("SP-IIIA", &["ⅢA型"]),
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
    for written in ["YSP-III", "H-125x65", "SP-V", "H-300x150", "H", ""] {
        assert!(named(written).is_err(), "{written}");
    }
}
