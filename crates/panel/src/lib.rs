//! E-paper panel profiles and packed bitplanes.
