# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform Filter Lookup Table Output Magnitude Unit
extensible: false
group_version: "20220630"
uid: 1.2.840.10008.6.1.1456
codes:
  - (dB[uV], UCUM, "dB(µV)")
  - (dB[mV], UCUM, "dB(mV)")
  - (130776, DCM, "Magnitude normalized")
  - (mV, UCUM, "mV")
  - (uV, UCUM, "µV")
