# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Image Position
extensible: true
group_version: "20110825"
uid: 1.2.840.10008.6.1.323
codes:
  - (408734008, SCT, "Diabetic Retinopathy Study field 1")
  - (410434001, SCT, "Diabetic Retinopathy Study field 2")
  - (410435000, SCT, "Diabetic Retinopathy Study field 3")
  - (410436004, SCT, "Diabetic Retinopathy Study field 4")
  - (410437008, SCT, "Diabetic Retinopathy Study field 5")
  - (410438003, SCT, "Diabetic Retinopathy Study field 6")
  - (410439006, SCT, "Diabetic Retinopathy Study field 7")
  - (111621, DCM, "Field 1 for Joslin3 field")
  - (111622, DCM, "Field 2 for Joslin 3 field")
  - (111623, DCM, "Field 3 for Joslin 3 field")
  - (111900, DCM, "Macula centered")
  - (111901, DCM, "Disc centered")
  - (111902, DCM, "Lesion centered")
  - (111903, DCM, "Disc-macula centered")
  - (111904, DCM, "Mid-peripheral-superior")
  - (111905, DCM, "Mid-peripheral-superior temporal")
  - (111906, DCM, "Mid-peripheral-temporal")
  - (111907, DCM, "Mid-peripheral-inferior temporal")
  - (111908, DCM, "Mid-peripheral-inferior")
  - (111909, DCM, "Mid-peripheral-inferior nasal")
  - (111910, DCM, "Mid-peripheral-nasal")
  - (111911, DCM, "Mid-peripheral-superior nasal")
  - (111912, DCM, "Peripheral-superior")
  - (111913, DCM, "Peripheral-superior temporal")
  - (111914, DCM, "Peripheral-temporal")
  - (111915, DCM, "Peripheral-inferior temporal")
  - (111916, DCM, "Peripheral-inferior")
  - (111917, DCM, "Peripheral-inferior nasal")
  - (111918, DCM, "Peripheral-nasal")
  - (111919, DCM, "Peripheral-superior nasal")
