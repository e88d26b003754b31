# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: KV Radiation Image Acquisition Parameters
table: C.36.2.4.6-1
section: C.36.2.4.6
attributes:
  - keyword: EnergyDerivationCodeSequence
    type: 1C
    required_if: absent(KVP)
    sentence: 9ee2f3f16003
    items: 1
    paragraph: para_d1f36539-ad1d-4e7c-9064-657a0b8410f1
    attributes:
      - include: code_sequence
        paragraph: para_bc564635-ef36-4bf0-81fd-fb6ff265b0f5
  - keyword: KVP
    type: 2C
    required_if: absent(EnergyDerivationCodeSequence)
    sentence: 0710017eaaa0
    origin: reading
    paragraph: para_1924b0cd-f2c0-4c73-a1b0-db850d511930
  - keyword: XRayTubeCurrentInuA
    type: 3
    paragraph: para_3d0b3e45-96e7-414e-b3ff-2ea56a346718
  - keyword: ExposureTimeInuS
    type: 3
    paragraph: para_dc433d77-a5bd-4050-a594-5ba8194645c1
  - keyword: AveragePulseWidth
    type: 3
    paragraph: para_df155b96-ef32-4a4a-9435-71da9326966a
  - keyword: RadiationMode
    type: 3
    enumerated:
      - CONTINUOUS
      - PULSED
    paragraph: para_19f524f7-e6ed-4897-b1b3-be8e40fd75a4
  - keyword: XRayFilterSequence
    type: 3
    items: 1-n
    paragraph: para_73860ca3-ff16-456f-9e98-3832dd7b69a2
    attributes:
      - include: device_identification
        paragraph: para_4ed4af42-bf0a-4cbf-8e96-f2f81b9da7b4
