# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Image and Spectroscopy Instance
table: C.8-83
section: C.8.13.2
attributes:
  - keyword: AcquisitionNumber
    type: 3
    paragraph: para_4e1470e6-5b91-4278-b8d7-05b44e41e70b
  - keyword: AcquisitionDateTime
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: f13637a19003
    paragraph: para_92cc8a3a-0051-4249-808a-a7789d291d82
  - keyword: AcquisitionDuration
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: f13637a19003
    paragraph: para_eb928eb4-0420-4f92-8b1d-4bbf45b76710
  - include: hierarchical_evidence_reference
    paragraph: para_c7fc2c3c-d70b-4b4b-b018-3006b480caba
  - keyword: ContentQualification
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: 96d2d24a4b53
    enumerated:
      - PRODUCT
      - RESEARCH
      - SERVICE
    paragraph: para_2e709bda-d315-447e-8fb5-3e13e3b04682
  - keyword: ResonantNucleus
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: f13637a19003
    defined:
      - 1H
      - 3HE
      - 7LI
      - 13C
      - 19F
      - 23NA
      - 31P
      - 129XE
    paragraph: para_936afd9c-2455-4cd7-81ac-0570084d98ee
  - keyword: KSpaceFiltering
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: f13637a19003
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
    paragraph: para_af53796d-f5cd-42ee-9439-26eba4f26a3a
  - keyword: MagneticFieldStrength
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: f13637a19003
    paragraph: para_5e9ed2d1-3d2e-40c4-9381-05773010bfca
  - keyword: ApplicableSafetyStandardAgency
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: 96d2d24a4b53
    defined:
      - IEC
      - FDA
      - MHW
    paragraph: para_1b1d8581-0c71-47a1-a479-94217212aae5
  - keyword: ApplicableSafetyStandardDescription
    type: 3
    paragraph: para_e0fc1121-8f17-4629-89cb-560f5f7ac0b7
  - keyword: ImageComments
    type: 3
    paragraph: para_d791ba8e-8ad1-4ed3-b873-d4b861bf300f
  - keyword: IsocenterPosition
    type: 3
    paragraph: para_6e6335f6-2c2f-4637-87c2-24c8b6f200ab
  - keyword: B1rms
    type: 3
    paragraph: para_c2fcc3c6-92a9-488a-af21-06800abdffac
