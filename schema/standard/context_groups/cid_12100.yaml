# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vascular Ultrasound Report Document Title
extensible: true
group_version: "20200310"
uid: 1.2.840.10008.6.1.1315
codes:
  - (24616-5, LN, "US Carotid Arteries Report")
  - (46375-2, LN, "US Artery Report")
  - (39036-9, LN, "US Vein Report")
  - (39445-2, LN, "US Doppler Vessels Report")
  - (24534-0, LN, "US Doppler Abdominal Vessels Report")
  - (43771-5, LN, "US Doppler Extremity Vessels Report")
  - (24733-8, LN, "US Doppler Head Vessels Report")
  - (44174-1, LN, "US Doppler Lower Extremity Vessels Report")
  - (39448-6, LN, "US Doppler Upper Extremity Vessels Report")
  - (48526000, SCT, "Peripheral Vascular Ultrasound Report")
