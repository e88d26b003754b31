# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Key Object Selection Document Title
extensible: true
group_version: "20190915"
uid: 1.2.840.10008.6.1.490
includes:
  - "7023"
  - "7024"
  - "7025"
  - "7014"
  - "7070"
codes:
  - (113000, DCM, "Of Interest")
  - (113001, DCM, "Rejected for Quality Reasons")
  - (113002, DCM, "For Referring Provider")
  - (113003, DCM, "For Surgery")
  - (113004, DCM, "For Teaching")
  - (113005, DCM, "For Conference")
  - (113006, DCM, "For Therapy")
  - (113007, DCM, "For Patient")
  - (113008, DCM, "For Peer Review")
  - (113009, DCM, "For Research")
  - (113010, DCM, "Quality Issue")
  - (113013, DCM, "Best In Set")
  - (113018, DCM, "For Printing")
  - (113020, DCM, "For Report Attachment")
  - (113021, DCM, "For Litigation")
  - (113030, DCM, "Manifest")
  - (113031, DCM, "Signed Manifest")
  - (113032, DCM, "Complete Study Content")
  - (113033, DCM, "Signed Complete Study Content")
  - (113034, DCM, "Complete Acquisition Content")
  - (113035, DCM, "Signed Complete Acquisition Content")
  - (113036, DCM, "Group of Frames for Display")
  - (113037, DCM, "Rejected for Patient Safety Reasons")
  - (113038, DCM, "Incorrect Modality Worklist Entry")
  - (113039, DCM, "Data Retention Policy Expired")
  - (113022, DCM, "Collection of Presentation States")
  - (128181, DCM, "Diagnostic Source Images")
  - (128182, DCM, "Segmentation Result")
  - (128183, DCM, "Registration Result")
  - (128195, DCM, "For Diagnosis")
  - (128218, DCM, "Diagnosis Input Used")
  - (128196, DCM, "For Segmentation")
  - (128219, DCM, "Contouring Input Used")
  - (128199, DCM, "For Plan Comparison")
  - (128220, DCM, "Plan Comparison Input Used")
  - (128203, DCM, "For Tumor Board")
  - (128221, DCM, "Tumor Board Input Used")
  - (128208, DCM, "For Tumor Registry")
  - (128222, DCM, "Tumor Registry Input Used")
  - (128207, DCM, "For Clinical Trial Submission")
  - (128223, DCM, "Clinical Trial Submission Input Used")
