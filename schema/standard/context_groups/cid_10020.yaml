# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Source of Projection X-Ray Dose Information
extensible: true
group_version: "20120406"
uid: 1.2.840.10008.6.1.1054
codes:
  - (113856, DCM, "Automated Data Collection")
  - (113857, DCM, "Manual Entry")
  - (113858, DCM, "MPPS Content")
  - (15869005, SCT, "Dosimeter")
  - (113866, DCM, "Copied From Image Attributes")
  - (113867, DCM, "Computed From Image Attributes")
  - (113868, DCM, "Derived From Human-Readable Reports")
  - (113940, DCM, "System Calculated")
