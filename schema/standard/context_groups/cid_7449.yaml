# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Reader Specialty
extensible: true
group_version: "20160601"
uid: 1.2.840.10008.6.1.1119
codes:
  - (128006, DCM, "Abdominal Imaging Specialty")
  - (128007, DCM, "Cardiac Imaging Specialty")
  - (128008, DCM, "Head and Neck Imaging Specialty")
  - (128009, DCM, "Musculoskeletal Imaging Specialty")
  - (128010, DCM, "Neurology Specialty")
  - (128011, DCM, "Neuroradiology Imaging Specialty")
  - (128012, DCM, "OB/Gyn Imaging Specialty")
  - (128013, DCM, "Oncologic Imaging Specialty")
  - (128014, DCM, "Oncology Specialty")
  - (128015, DCM, "Thoracic Imaging Specialty")
  - (128016, DCM, "Pediatric Imaging Specialty")
  - (128017, DCM, "Vascular Imaging Specialty")
