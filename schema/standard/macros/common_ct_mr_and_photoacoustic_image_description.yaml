# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Common CT/MR and Photoacoustic Image Description
table: C.8-131
section: C.8.16.2
attributes:
  - keyword: PixelPresentation
    type: 1
    enumerated:
      - COLOR
      - MONOCHROME
      - MIXED
      - TRUE_COLOR
    paragraph: para_ab78c4ae-f50d-4463-9b92-fa64b7cb045a
  - keyword: VolumetricProperties
    type: 1
    enumerated:
      - VOLUME
      - SAMPLED
      - DISTORTED
      - MIXED
    paragraph: para_b084a180-1cfd-4387-9ee9-18f3e8b29e44
  - keyword: VolumeBasedCalculationTechnique
    type: 1
    defined:
      - MAX_IP
      - MIN_IP
      - VOLUME_RENDER
      - SURFACE_RENDER
      - MPR
      - CURVED_MPR
      - NONE
      - MIXED
    paragraph: para_68f95616-e15e-4a58-a314-a8304b24a148
