# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Category of Teaching Material - Imaging
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.1181
codes:
  - (128728, DCM, "Musculoskeletal imaging subject matter")
  - (128729, DCM, "Pulmonary imaging subject matter")
  - (128730, DCM, "Cardiovascular imaging subject matter")
  - (128731, DCM, "Gastrointestinal imaging subject matter")
  - (128732, DCM, "Genitourinary imaging subject matter")
  - (128733, DCM, "Neuroimaging subject matter")
  - (128734, DCM, "Vascular and interventional imaging subject matter")
  - (128735, DCM, "Nuclear medicine imaging subject matter")
  - (128736, DCM, "Ultrasound imaging subject matter")
  - (128737, DCM, "Pediatric imaging subject matter")
  - (128738, DCM, "Breast imaging subject matter")
