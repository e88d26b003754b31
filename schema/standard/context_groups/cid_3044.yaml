# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform Filter Lookup Table Input Frequency Unit
extensible: false
group_version: "20220630"
uid: 1.2.840.10008.6.1.1455
codes:
  - (Hz, UCUM, "Hz")
  - (rad/s, UCUM, "rad/s")
  - (130774, DCM, "Hz normalized")
  - (130775, DCM, "Hz angular")
