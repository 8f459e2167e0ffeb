use super::*;
use dodome_host::{case::Case, outcome::Overall};

#[test]
fn the_examples_hold_with_the_same_forces_however_much_is_recorded() {
    for name in ["staged", "tie-rod", "staged/facing-walls", "staged/top-down"] {
        let case = Case::read(&repository(&format!("examples/{name}.toml")), &REGISTRY, None).unwrap();
        let [quick, full] = [Recording::Off, Recording::Workings].map(|recording| case.check(recording).unwrap());
        assert_eq!([quick.verdict, full.verdict], [Overall::Ok; 2], "{name}");
        assert_exact(&quick, "wall.moment", number(&full, "wall.moment"));
    }
}
