# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Workitem Definition
extensible: true
group_version: "20160601"
uid: 1.2.840.10008.6.1.531
codes:
  - (110001, DCM, "Image Processing")
  - (110002, DCM, "Quality Control")
  - (110003, DCM, "Computer Aided Diagnosis")
  - (110004, DCM, "Computer Aided Detection")
  - (110005, DCM, "Interpretation")
  - (110006, DCM, "Transcription")
  - (110007, DCM, "Report Verification")
  - (128001, DCM, "Add Addendum to Report")
  - (110008, DCM, "Print")
  - (110009, DCM, "No subsequent Workitems")
  - (110013, DCM, "Media Import")
