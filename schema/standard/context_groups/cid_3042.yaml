# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Analog Waveform Filter
extensible: true
group_version: "20220630"
uid: 1.2.840.10008.6.1.1453
codes:
  - (130760, DCM, "Butterworth filter")
  - (130761, DCM, "Chebyshev filter")
  - (130762, DCM, "Elliptic filter")
  - (130763, DCM, "Bessel filter")
  - (130764, DCM, "Gaussian filter")
  - (130765, DCM, "K-type filter")
  - (130766, DCM, "M-derived filter")
  - (130767, DCM, "Double-m-derived filter")
  - (130768, DCM, "Bode filter")
  - (130769, DCM, "Zobel filter")
