# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Measurement or Calculation Data Source
extensible: true
group_version: "20190124"
uid: 1.2.840.10008.6.1.886
codes:
  - (111780, DCM, "Measurement From This Device")
  - (113857, DCM, "Manual Entry")
  - (111781, DCM, "External Data Source")
  - (111782, DCM, "Axial Measurements SOP Instance")
  - (111783, DCM, "Refractive Measurements SOP Instance")
  - (111784, DCM, "Autorefraction Measurements SOP Instance")
  - (111757, DCM, "Keratometry Measurements SOP Instance")
