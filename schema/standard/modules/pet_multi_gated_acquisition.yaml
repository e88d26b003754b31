# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: PET Multi-Gated Acquisition
table: C.8-62
section: C.8.9.3
attributes:
  - keyword: BeatRejectionFlag
    type: 2
    enumerated:
      - "Y"
      - "N"
    paragraph: para_c7c8d46f-a8d7-44ed-bf42-87ba1bd1e5eb
  - keyword: TriggerSourceOrType
    type: 3
    defined:
      - EKG
    paragraph: para_64abb092-3c7d-42ec-81c0-0b07e36d86ed
  - keyword: PVCRejection
    type: 3
    paragraph: para_b1d589f5-3c6e-4350-923f-65aaecabe6e5
  - keyword: SkipBeats
    type: 3
    paragraph: para_9ac43a82-943d-42e8-9ad7-9676f8aa1003
  - keyword: HeartRate
    type: 3
    paragraph: para_b3872797-7d30-4a47-89cb-11ee3db5f041
  - keyword: CardiacFramingType
    type: 3
    defined:
      - FORW
      - BACK
      - PCNT
    paragraph: para_b960d7ad-8126-4008-8a5e-1eceadf1720e
