# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate DCE MRI Quality Finding
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1374
codes:
  - (130579, DCM, "Poor contrast timing")
  - (130580, DCM, "Inadequate contrast enhancement")
  - (130581, DCM, "Subtraction image missing")
  - (130582, DCM, "Unwanted subtraction images")
