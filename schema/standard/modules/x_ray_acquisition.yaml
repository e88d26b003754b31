# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Acquisition
table: C.8-27
section: C.8.7.2
attributes:
  - keyword: KVP
    type: 2
    paragraph: para_c6c5c199-ca76-4977-8ae3-f92e51246536
  - keyword: RadiationSetting
    type: 1
    enumerated:
      - SC
      - GR
    paragraph: para_d71571c7-3b85-497f-9d5b-f01403a3a55e
  - keyword: XRayTubeCurrent
    type: 2C
    required_if: absent(Exposure)
    otherwise: allowed
    sentence: a0eabf9256b6
    paragraph: para_d53300f3-c04f-4123-953b-36daa97b5347
  - keyword: XRayTubeCurrentInuA
    type: 3
    paragraph: para_0fda8918-6c79-4e6c-ab60-e53472c3cbb3
  - keyword: ExposureTime
    type: 2C
    required_if: absent(Exposure)
    otherwise: allowed
    sentence: a0eabf9256b6
    paragraph: para_1d646c13-93c0-46a2-9035-f6e9f7850108
  - keyword: ExposureTimeInuS
    type: 3
    paragraph: para_157a0ff7-6a6b-4b47-9d6c-2255d315f0d9
  - keyword: Exposure
    type: 2C
    required_if: absent(ExposureTime) or absent(XRayTubeCurrent)
    otherwise: allowed
    sentence: 4cd5e7ac73e9
    paragraph: para_14b1b20d-a3bc-44a4-a92b-7a6c14f1c041
  - keyword: ExposureInuAs
    type: 3
    paragraph: para_74fa5b43-6061-4171-ac60-2ba12bab4f82
  - keyword: Grid
    type: 3
    defined:
      - IN
      - NONE
    checks:
      - require: count(this) == 1
        sentence: 8c8e069df2d3
    paragraph: para_55d63435-6278-4f9b-9428-a3d41f6649b9
  - keyword: AveragePulseWidth
    type: 3
    paragraph: para_e36c905d-33db-4a8c-8d7f-cb16cba074ed
  - keyword: RadiationMode
    type: 3
    defined:
      - CONTINUOUS
      - PULSED
    paragraph: para_d237ca76-53fc-44ba-9139-fcfab1b5d08b
  - keyword: TypeOfFilters
    type: 3
    paragraph: para_7441e0af-0604-40e7-9ec7-e42e7c452cc1
  - keyword: IntensifierSize
    type: 3
    paragraph: para_2c08e207-2240-421c-ac3e-0d6b83c5d6de
  - keyword: FieldOfViewShape
    type: 3
    defined:
      - ROUND
      - RECTANGLE
    paragraph: para_92283814-af4c-405d-8043-34ace23eb9c4
  - keyword: FieldOfViewDimensions
    type: 3
    paragraph: para_bd7717d5-1f36-4b2b-95e3-e300832c184d
  - keyword: ImagerPixelSpacing
    type: 3
    paragraph: para_dea03650-77da-41e1-805b-65ca747c08e3
  - include: basic_pixel_spacing_calibration
    paragraph: para_58681c66-e2ab-4c16-a637-09b6e8f8a485
  - keyword: FocalSpots
    type: 3
    paragraph: para_2a6226bd-c044-4910-aaee-8c402ed56550
  - keyword: ImageAndFluoroscopyAreaDoseProduct
    type: 3
    paragraph: para_c57cad84-76da-4409-92f2-e8fcf56f1807
