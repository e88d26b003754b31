# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: XA/XRF Acquisition
table: C.8.19.3-1
section: C.8.19.3
attributes:
  - keyword: KVP
    type: 1
    paragraph: para_67b4fd16-4f94-47e9-8ff4-1af8341f2e9a
  - keyword: RadiationSetting
    type: 1
    enumerated:
      - SC
      - GR
    paragraph: para_d4da77c9-08c0-40d0-84e9-0f40fe1b1a3e
  - keyword: XRayTubeCurrentInmA
    type: 1C
    required_if: absent(ExposureInmAs)
    otherwise: allowed
    sentence: c49e9fb1ab00
    paragraph: para_f26a409e-89bd-4bf5-88db-75781a2ad7bf
  - keyword: ExposureTimeInms
    type: 1C
    required_if: absent(ExposureInmAs)
    otherwise: allowed
    sentence: c49e9fb1ab00
    paragraph: para_979117b5-5a82-47ba-8c82-16093a8d6809
  - keyword: ExposureInmAs
    type: 1C
    required_if: absent(ExposureTimeInms) or absent(XRayTubeCurrentInmA)
    otherwise: allowed
    sentence: 37cb2aae7235
    paragraph: para_f70f557b-a571-48d8-9d2b-aa45ee8acd59
  - keyword: AveragePulseWidth
    type: 1
    paragraph: para_1433e38d-0c49-48e5-bf5f-90c787e12ca9
  - keyword: AcquisitionDuration
    type: 1
    paragraph: para_99c51e5b-54b6-4f7f-94f9-2ebd9eb9316f
  - keyword: RadiationMode
    type: 1
    defined:
      - CONTINUOUS
      - PULSED
    paragraph: para_28f4592a-970b-45e0-b57e-bf28895ba62b
  - keyword: FocalSpots
    type: 3
    paragraph: para_89db3057-a1b9-49fe-9eb1-bbc6e87f3656
  - keyword: AnodeTargetMaterial
    type: 3
    defined:
      - TUNGSTEN
      - MOLYBDENUM
      - RHODIUM
    paragraph: para_7239cf1e-8aa4-440a-932b-60951e1a4fc6
  - keyword: RectificationType
    type: 3
    defined:
      - SINGLE PHASE
      - THREE PHASE
      - CONST POTENTIAL
    paragraph: para_b4349c81-cda5-4b84-b302-6b1be2529f34
  - keyword: XRayReceptorType
    type: 1
    enumerated:
      - IMG_INTENSIFIER
      - DIGITAL_DETECTOR
    paragraph: para_f9414c3d-e2f7-4af0-93a0-9118e80e0de5
  - keyword: DistanceReceptorPlaneToDetectorHousing
    type: 2
    paragraph: para_9bd2d58c-89c2-47c5-bf3a-a1d7ed6b105d
  - keyword: PositionerType
    type: 1
    defined:
      - CARM
      - COLUMN
    paragraph: para_3c2ea302-d6d2-49ec-bcf5-cc7aeddf5c80
  - keyword: CArmPositionerTabletopRelationship
    type: 1C
    required_if: PositionerType == "CARM"
    sentence: 9d4cb2a9fced
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_0dcf5ff2-2c74-4ab1-84d9-2c87197fba7d
  - keyword: AcquiredImageAreaDoseProduct
    type: 2
    paragraph: para_5d61b5de-f355-4f8f-a534-e9672c40faf2
