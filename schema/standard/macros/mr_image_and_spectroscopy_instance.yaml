# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Image and Spectroscopy Instance
table: C.8-83
section: C.8.13.2
attributes:
  - keyword: AcquisitionNumber
    type: 3
  - keyword: AcquisitionDateTime
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: c3f71cd746a9
  - keyword: AcquisitionDuration
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: f13637a19003
  - include: hierarchical_evidence_reference
  - keyword: ContentQualification
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: 80f839d2c067
    enumerated:
      - PRODUCT
      - RESEARCH
      - SERVICE
  - keyword: ResonantNucleus
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: c3f71cd746a9
    defined:
      - 1H
      - 3HE
      - 7LI
      - 13C
      - 19F
      - 23NA
      - 31P
      - 129XE
  - keyword: KSpaceFiltering
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: c3f71cd746a9
    defined:
      - COSINE
      - COSINE_SQUARED
      - FERMI
      - GAUSSIAN
      - HAMMING
      - HANNING
      - LORENTZIAN
      - LRNTZ_GSS_TRNSFM
      - RIESZ
      - TUKEY
      - NONE
  - keyword: MagneticFieldStrength
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: c3f71cd746a9
  - keyword: ApplicableSafetyStandardAgency
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: 80f839d2c067
    defined:
      - IEC
      - FDA
      - MHW
  - keyword: ApplicableSafetyStandardDescription
    type: 3
  - keyword: ImageComments
    type: 3
  - keyword: IsocenterPosition
    type: 3
  - keyword: B1rms
    type: 3
