# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Photoacoustic Illumination Method
extensible: true
group_version: "20230626"
uid: 1.2.840.10008.6.1.1471
codes:
  - (130810, DCM, "Single-side illumination")
  - (130811, DCM, "Dual-side illumination")
  - (130812, DCM, "Multi-side illumination")
  - (130813, DCM, "Through-transducer illumination")
  - (130814, DCM, "Interstitial illumination")
