# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Non-invasive Cardiac Imaging Procedure
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.761
codes:
  - (108294005, SCT, "Nuclear medicine cardiovascular study")
  - (35621002, SCT, "Cardiac blood pool imaging (nuclear)")
  - (241439007, SCT, "PET heart study")
  - (105371005, SCT, "SPECT")
  - (40701008, SCT, "Echocardiography")
  - (241620005, SCT, "Cardiac MRI")
