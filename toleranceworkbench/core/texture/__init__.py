"""Surface texture: ISO 1302, ISO 21920, GOST 2.309."""
