# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Irradiation Event Type
extensible: true
group_version: "20051101"
uid: 1.2.840.10008.6.1.536
codes:
  - (44491008, SCT, "Fluoroscopy")
  - (113611, DCM, "Stationary Acquisition")
  - (113612, DCM, "Stepping Acquisition")
  - (113613, DCM, "Rotational Acquisition")
