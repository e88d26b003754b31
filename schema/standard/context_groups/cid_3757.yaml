# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Diagnostic Procedure
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.252
codes:
  - (35621002, SCT, "Cardiac blood pool imaging (nuclear)")
  - (418903008, SCT, "Cardiac cath coronary angiogram and left ventriculogram")
  - (41976001, SCT, "Cardiac catheterization")
  - (419416005, SCT, "Cardiac catheterization coronary angiogram")
  - (241547009, SCT, "Cardiac CT")
  - (426005005, SCT, "Cardiac CT for calcium scoring")
  - (241620005, SCT, "Cardiac MRI")
  - (431609005, SCT, "Cardiac MRI stress")
  - (419545005, SCT, "CT angiography of coronary arteries")
  - (40701008, SCT, "Echocardiography")
  - (433233004, SCT, "Exercise Stress echocardiography")
  - (165079009, SCT, "Exercise Tolerance Test")
  - (241663008, SCT, "Magnetic resonance angiography")
  - (108294005, SCT, "Nuclear medicine cardiovascular study")
  - (35202002, SCT, "Perfusion imaging (nuclear)")
  - (241439007, SCT, "PET heart study")
  - (428813002, SCT, "Pharmacologic and exercise stress test")
  - (424064009, SCT, "Pharmacological stress test")
  - (426940008, SCT, "Radionuclide angiocardiography")
  - (252432008, SCT, "Radionuclide myocardial perfusion study")
  - (105371005, SCT, "SPECT")
  - (428685003, SCT, "Stress test using cardiac pacing")
  - (105376000, SCT, "Transesophageal echocardiography")
  - (433236007, SCT, "Transthoracic echocardiography")
