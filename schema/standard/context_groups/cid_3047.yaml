# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform Annotation Classification
extensible: true
group_version: "20240616"
uid: 1.2.840.10008.6.1.1487
codes:
  - (130860, DCM, "Pattern Event")
  - (130861, DCM, "EEG Annotation")
  - (130862, DCM, "EMG Annotation")
  - (130863, DCM, "EOG Annotation")
  - (130864, DCM, "Device-related and Environment-related Event")
  - (130865, DCM, "Patient Consciousness")
