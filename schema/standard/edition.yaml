# Imported from the standard. To correct it, write a reading or a patch.
version: 1
edition: 2024c
parts:
  PS3.3: 2024c
  PS3.4: 2024c
  PS3.5: 2026c
  PS3.6: 2024c
  PS3.10: 2024c
  PS3.15: 2026c
  PS3.16: 2024c
  PS3.18: 2020c
