# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Source of CT Dose Information
extensible: true
group_version: "20081028"
uid: 1.2.840.10008.6.1.1055
codes:
  - (113856, DCM, "Automated Data Collection")
  - (113857, DCM, "Manual Entry")
  - (113866, DCM, "Copied From Image Attributes")
  - (113867, DCM, "Computed From Image Attributes")
  - (113868, DCM, "Derived From Human-Readable Reports")
