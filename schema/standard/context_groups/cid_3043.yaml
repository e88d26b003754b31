# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Digital Waveform Filter
extensible: true
group_version: "20220630"
uid: 1.2.840.10008.6.1.1454
codes:
  - (130770, DCM, "FIR filter")
  - (130771, DCM, "CIC filter")
  - (130772, DCM, "IIR filter")
  - (130773, DCM, "Biquad filter")
