//! Beams on springs, limit equilibrium, wedges and slip circles: numbers in, numbers out.
