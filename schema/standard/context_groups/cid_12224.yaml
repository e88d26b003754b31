# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ultrasound Image Mode
extensible: true
group_version: "20211112"
uid: 1.2.840.10008.6.1.616
codes:
  - (399064001, SCT, "2D mode")
  - (261197005, SCT, "Doppler Color Flow")
  - (399155008, SCT, "M mode")
  - (261199008, SCT, "Doppler Pulsed")
  - (261198000, SCT, "Doppler Continuous Wave")
  - (425704008, SCT, "Power Doppler")
  - (426865009, SCT, "3D mode")
  - (439858009, SCT, "Tissue Doppler Imaging")
  - (399009009, SCT, "B mode")
  - (130616, DCM, "Point Shear Wave Elastography")
  - (130609, DCM, "2D Shear Wave Elastography")
  - (130610, DCM, "3D Shear Wave Elastography")
  - (130679, DCM, "2D Speckle Tracking")
  - (130680, DCM, "3D Speckle Tracking")
