# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Spectroscopy Description
table: C.8-107
section: C.8.14.5
attributes:
  - keyword: VolumetricProperties
    type: 1
    enumerated:
      - VOLUME
      - SAMPLED
      - DISTORTED
      - MIXED
    paragraph: para_cee2ea0e-431f-4443-83da-cdcc60f22628
  - keyword: VolumeBasedCalculationTechnique
    type: 1
    defined:
      - MAX_IP
      - MIN_IP
      - NONE
      - MIXED
    paragraph: para_05094d45-7353-44d7-af8e-994e17d62d7d
  - keyword: ComplexImageComponent
    type: 1
    defined:
      - MAGNITUDE
      - PHASE
      - REAL
      - IMAGINARY
      - COMPLEX
      - MIXED
    paragraph: para_7d1c0d28-8cb0-4f55-82e8-4dddeba1e3af
  - keyword: AcquisitionContrast
    type: 1
    defined:
      - PROTON_DENSITY
      - T1
      - T2
      - UNKNOWN
      - MIXED
    paragraph: para_9cee35fc-6acf-4957-81aa-4f0503affcf0
