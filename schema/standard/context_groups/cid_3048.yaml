# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform Annotations Document Title
extensible: true
group_version: "20240616"
uid: 1.2.840.10008.6.1.1488
codes:
  - (130867, DCM, "Neurophysiology Recording Annotations")
  - (130868, DCM, "Neurophysiology Post-hoc Review Annotations")
  - (130869, DCM, "Neurophysiology Automated Analysis Annotations")
