# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Observation Subject Class
extensible: false
group_version: "20071102"
uid: 1.2.840.10008.6.1.41
codes:
  - (121025, DCM, "Patient")
  - (121026, DCM, "Fetus")
  - (121027, DCM, "Specimen")
  - (121192, DCM, "Device Subject")
