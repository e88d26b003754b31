# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Rejected for Quality Reason
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.491
codes:
  - (111207, DCM, "Image artifact(s)")
  - (111208, DCM, "Grid artifact(s)")
  - (111209, DCM, "Positioning")
  - (111210, DCM, "Motion blur")
  - (111211, DCM, "Under exposed")
  - (111212, DCM, "Over exposed")
  - (111213, DCM, "No image")
  - (111214, DCM, "Detector artifact(s)")
  - (111215, DCM, "Artifact(s) other than grid or detector artifact")
  - (111216, DCM, "Mechanical failure")
  - (111217, DCM, "Electrical failure")
  - (111218, DCM, "Software failure")
  - (111219, DCM, "Inappropriate image processing")
  - (111220, DCM, "Other failure")
  - (111221, DCM, "Unknown failure")
  - (113026, DCM, "Double exposure")
