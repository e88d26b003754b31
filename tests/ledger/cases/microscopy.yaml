# Visible light, slides and their annotations (PS3.3 C.8.12, C.8.35, C.37).
cases:
  - of: vl_image/ImageLaterality/values-disagree
    given: {Laterality: R}
    keeps: {ImageLaterality: R}
    breaks: {ImageLaterality: L}

  - of: vl_image/ImageLaterality/values-disagree.2
    keeps: {ImageLaterality: L,
      PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 7771000^SCT}]}
    breaks: {ImageLaterality: R,
      PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 7771000^SCT}]}

  - of: vl_image/ImageLaterality/implied-value
    keeps: {ImageLaterality: B,
      PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 51440002^SCT}]}
    breaks: {ImageLaterality: B,
      PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 7771000^SCT}]}

  - of: vl_image/ImageLaterality/values-disagree.3
    keeps: {ImageLaterality: L,
      AnatomicRegionSequence: [{AnatomicRegionModifierSequence: 7771000^SCT}]}
    breaks: {ImageLaterality: R,
      AnatomicRegionSequence: [{AnatomicRegionModifierSequence: 7771000^SCT}]}

  - of: vl_image/ImageLaterality/implied-value.2
    keeps: {ImageLaterality: B,
      AnatomicRegionSequence: [{AnatomicRegionModifierSequence: 51440002^SCT}]}
    breaks: {ImageLaterality: B,
      AnatomicRegionSequence: [{AnatomicRegionModifierSequence: 7771000^SCT}]}

  - of: vl_image/ImageLaterality/implied-value.3
    given: {Laterality: R}
    keeps: {ImageLaterality: R}
    breaks: {ImageLaterality: U}

  - of:
      - vl_image/PhotometricInterpretation/value-fixed
      - whole_slide_microscopy_image/PhotometricInterpretation/value-fixed
      - confocal_microscopy_image/PhotometricInterpretation/value-fixed
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.1}
    keeps: {PhotometricInterpretation: RGB}
    breaks: {PhotometricInterpretation: YBR_FULL_422}

  - of:
      - vl_image/PhotometricInterpretation/value-fixed.2
      - confocal_microscopy_image/PhotometricInterpretation/value-fixed.2
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50}
    keeps: {PhotometricInterpretation: YBR_FULL_422}
    breaks: {PhotometricInterpretation: RGB}

  - of:
      - vl_image/PhotometricInterpretation/value-fixed.3
      - confocal_microscopy_image/PhotometricInterpretation/value-fixed.3
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.90}
    keeps: {PhotometricInterpretation: YBR_RCT}
    breaks: {PhotometricInterpretation: YBR_ICT}

  - of:
      - vl_image/PhotometricInterpretation/implied-value
      - confocal_microscopy_image/PhotometricInterpretation/implied-value
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.90}
    keeps: {PhotometricInterpretation: YBR_RCT}
    breaks: {PhotometricInterpretation: RGB}

  - of:
      - vl_image/PhotometricInterpretation/value-fixed.4
      - confocal_microscopy_image/PhotometricInterpretation/value-fixed.4
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.91,
      LossyImageCompression: 01}
    keeps: {PhotometricInterpretation: YBR_ICT}
    breaks: {PhotometricInterpretation: RGB}

  - of:
      - vl_image/PhotometricInterpretation/value-fixed.5
      - confocal_microscopy_image/PhotometricInterpretation/value-fixed.5
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.102}
    keeps: {PhotometricInterpretation: YBR_PARTIAL_420}
    breaks: {PhotometricInterpretation: RGB}

  - of: vl_image/ReferencedImageSequence/code-fixed
    given: {ImageType: [ORIGINAL, PRIMARY, STEREO L]}
    keeps: {ReferencedImageSequence: [{PurposeOfReferenceCodeSequence: 121315^DCM},
      {PurposeOfReferenceCodeSequence: 121311^DCM}]}
    breaks: {ReferencedImageSequence: [{PurposeOfReferenceCodeSequence: 121311^DCM},
      {PurposeOfReferenceCodeSequence: 121315^DCM}]}

  - of: vl_image/ReferencedImageSequence/values-disagree
    given: {ImageType: [ORIGINAL, PRIMARY, STEREO L], SOPInstanceUID: 1.2.3}
    keeps: {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.4}]}
    breaks: {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}

  - of:
      - whole_slide_microscopy_image/ImageType/value-fixed
      - confocal_microscopy_image/ImageType/value-fixed
    keeps: {ImageType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {ImageType: [ORIGINAL, SECONDARY, VOLUME, NONE]}

  - of: whole_slide_microscopy_image/ImageType/value-count
    keeps: {ImageType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {ImageType: [ORIGINAL, PRIMARY, ~, NONE]}

  - of: whole_slide_microscopy_image_frame_type/WholeSlideMicroscopyImageFrameTypeSequence/FrameType/value-fixed
    keeps: {FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [MIXED, PRIMARY, VOLUME, NONE]}

  - of: whole_slide_microscopy_image_frame_type/WholeSlideMicroscopyImageFrameTypeSequence/FrameType/value-fixed.2
    keeps: {FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [ORIGINAL, SECONDARY, VOLUME, NONE]}

  - of: whole_slide_microscopy_image_frame_type/WholeSlideMicroscopyImageFrameTypeSequence/FrameType/value-count
    keeps: {FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [ORIGINAL, PRIMARY, ~, NONE]}

  - of: confocal_microscopy_image/ImageType/value-count
    keeps: {ImageType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {ImageType: [ORIGINAL, PRIMARY, ~, NONE]}

  - of: confocal_microscopy_image_frame_type/ConfocalMicroscopyImageFrameTypeSequence/FrameType/value-fixed
    keeps: {FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [MIXED, PRIMARY, VOLUME, NONE]}

  - of: confocal_microscopy_image_frame_type/ConfocalMicroscopyImageFrameTypeSequence/FrameType/value-fixed.2
    keeps: {FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [ORIGINAL, SECONDARY, VOLUME, NONE]}

  - of: confocal_microscopy_image_frame_type/ConfocalMicroscopyImageFrameTypeSequence/FrameType/value-count
    keeps: {FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [ORIGINAL, PRIMARY, ~, NONE]}

  - of: whole_slide_microscopy_image_frame_type/WholeSlideMicroscopyImageFrameTypeSequence/FrameType/implied-count
    keeps: {FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE, MORE]}

  - of: whole_slide_microscopy_image/ImagedVolumeDepth/value-range
    keeps: {ImagedVolumeDepth: 1}
    breaks: {ImagedVolumeDepth: 0}

  - of: whole_slide_microscopy_image/ImagedVolumeWidth/implied-geometry
    given: {ImageType: [ORIGINAL, PRIMARY, VOLUME, NONE], TotalPixelMatrixColumns: 10000,
      shared.PixelMeasuresSequence: {PixelSpacing: [0.001, 0.001]}}
    keeps: {ImagedVolumeWidth: 10}
    breaks: {ImagedVolumeWidth: 10000}

  - of: microscope_slide_layer_tile_organization/TotalPixelMatrixColumns/value-range
    iod: vl_whole_slide_microscopy_image
    keeps: {TotalPixelMatrixColumns: 50}
    breaks: {TotalPixelMatrixColumns: 0}

  - of: whole_slide_microscopy_image/ImagedVolumeHeight/implied-geometry
    given: {ImageType: [ORIGINAL, PRIMARY, VOLUME, NONE], TotalPixelMatrixRows: 10000,
      shared.PixelMeasuresSequence: {PixelSpacing: [0.001, 0.001]}}
    keeps: {ImagedVolumeHeight: 10}
    breaks: {ImagedVolumeHeight: 10000}

  - of: microscope_slide_layer_tile_organization/TotalPixelMatrixRows/value-range
    iod: vl_whole_slide_microscopy_image
    keeps: {TotalPixelMatrixRows: 50}
    breaks: {TotalPixelMatrixRows: 0}

  - of: whole_slide_microscopy_image/PhotometricInterpretation/value-fixed.2
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50}
    keeps: {PhotometricInterpretation: YBR_FULL_422}
    breaks: {PhotometricInterpretation: YBR_ICT}

  - of: whole_slide_microscopy_image/PhotometricInterpretation/value-fixed.3
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.90}
    keeps: {PhotometricInterpretation: YBR_RCT}
    breaks: {PhotometricInterpretation: YBR_ICT}

  - of: whole_slide_microscopy_image/PhotometricInterpretation/value-fixed.4
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.91}
    keeps: {PhotometricInterpretation: YBR_ICT}
    breaks: {PhotometricInterpretation: YBR_FULL_422}

  - of: optical_path/OpticalPathSequence/ChannelDescriptionCodeSequence/value-count
    given: {top.SamplesPerPixel: 3}
    keeps: {ChannelDescriptionCodeSequence: [371240000^SCT, 371246006^SCT, 405738005^SCT]}
    breaks: {ChannelDescriptionCodeSequence: [371240000^SCT]}

  - of: optical_path/OpticalPathSequence/LightPathFilterPassBand/value-order
    keeps: {LightPathFilterPassBand: [450, 490]}
    breaks: {LightPathFilterPassBand: [490, 450]}

  - of: optical_path/OpticalPathSequence/ImagePathFilterPassBand/value-order
    keeps: {ImagePathFilterPassBand: [450, 490]}
    breaks: {ImagePathFilterPassBand: [490, 450]}

  - of: optical_path/OpticalPathSequence/value-count
    keeps: {OpticalPathSequence: [{OpticalPathIdentifier: A}]}
    breaks: {OpticalPathSequence: [{OpticalPathIdentifier: A}, {OpticalPathIdentifier: B}]}

  - of: optical_path_identification/OpticalPathIdentificationSequence/OpticalPathIdentifier/item-reference
    given: {top.OpticalPathSequence: [{OpticalPathIdentifier: A}]}
    keeps: {OpticalPathIdentifier: A}
    breaks: {OpticalPathIdentifier: B}

  - of: optical_path/OpticalPathSequence/ICCProfile/value-form
    iod: vl_whole_slide_microscopy_image
    keeps: {ICCProfile: [zeros=12, hex=73636e725247422058595a20, zeros=12, text=acsp, zeros=92]}
    breaks: {ICCProfile: [zeros=4]}

  - of: optical_path/OpticalPathSequence/ICCProfile/value-fixed
    iod: vl_whole_slide_microscopy_image
    keeps: {ICCProfile: [zeros=12, hex=73636e725247422058595a20, zeros=12, text=acsp, zeros=92]}
    breaks: {ICCProfile: [zeros=12, hex=707274725247422058595a20, zeros=12, text=acsp, zeros=92]}

  - of: optical_path/OpticalPathSequence/ICCProfile/value-fixed.2
    iod: vl_whole_slide_microscopy_image
    keeps: {ICCProfile: [zeros=12, hex=73636e725247422058595a20, zeros=12, text=acsp, zeros=92]}
    breaks: {ICCProfile: [zeros=12, hex=73636e724752415958595a20, zeros=12, text=acsp, zeros=92]}

  - of: optical_path/OpticalPathSequence/ICCProfile/value-fixed.3
    iod: vl_whole_slide_microscopy_image
    keeps: {ICCProfile: [zeros=12, hex=73636e725247422058595a20, zeros=12, text=acsp, zeros=92]}
    breaks: {ICCProfile: [zeros=12, hex=73636e725247422052474220, zeros=12, text=acsp, zeros=92]}

  - of: optical_path/OpticalPathSequence/ICCProfile/value-count
    iod: vl_whole_slide_microscopy_image
    keeps: {ICCProfile: [hex=00000084, zeros=8, hex=73636e725247422058595a20, zeros=12, text=acsp,
      zeros=92]}
    breaks: {ICCProfile: [hex=00000c48, zeros=8, hex=73636e725247422058595a20, zeros=12, text=acsp,
      zeros=92]}

  - of: specimen_reference/SpecimenReferenceSequence/SpecimenUID/item-reference
    given: {top.SpecimenDescriptionSequence: [{SpecimenUID: 1.2.3}]}
    keeps: {SpecimenUID: 1.2.3}
    breaks: {SpecimenUID: 1.2.4}

  - of: microscope_slide_layer_tile_organization/ImageOrientationSlide/direction-cosines
    iod: vl_whole_slide_microscopy_image
    keeps: {ImageOrientationSlide: [1, 0, 0, 0, 1, 0]}
    breaks: {ImageOrientationSlide: [1, 1, 1, 0, 1, 0]}

  - of: vl_photographic_acquisition/OECFValues/value-count
    given: {OECFRows: 2, OECFColumns: 2}
    keeps: {OECFValues: [0, 1, 1, 2]}
    breaks: {OECFValues: [0, 1, 1]}

  - of: vl_photographic_acquisition/OECFColumnNames/value-count
    given: {OECFRows: 2, OECFColumns: 2}
    keeps: {OECFColumnNames: [A, B]}
    breaks: {OECFColumnNames: [A]}

  - of: vl_photographic_acquisition/SpatialFrequencyResponseValues/value-count
    given: {SpatialFrequencyResponseRows: 2, SpatialFrequencyResponseColumns: 2}
    keeps: {SpatialFrequencyResponseValues: [0, 1, 1, 2]}
    breaks: {SpatialFrequencyResponseValues: [0, 1, 1]}

  - of: vl_photographic_acquisition/SpatialFrequencyResponseColumnNames/value-count
    given: {SpatialFrequencyResponseRows: 2, SpatialFrequencyResponseColumns: 2}
    keeps: {SpatialFrequencyResponseColumnNames: [A, B]}
    breaks: {SpatialFrequencyResponseColumnNames: [A]}

  - of: vl_photographic_acquisition/ColorFilterArrayPatternValues/value-count
    given: {ColorFilterArrayPatternRows: 2, ColorFilterArrayPatternColumns: 2}
    keeps: {ColorFilterArrayPatternValues: [0, 1, 1, 2]}
    breaks: {ColorFilterArrayPatternValues: [0, 1, 1]}

  - of: vl_photographic_equipment/LensSpecification/value-order
    keeps: {LensSpecification: [18, 55, 3.5, 5.6]}
    breaks: {LensSpecification: [55, 18, 3.5, 5.6]}

  - of: vl_photographic_acquisition/CameraElevationAngle/value-range
    keeps: {CameraElevationAngle: -90}
    breaks: {CameraElevationAngle: 270}

  - of: vl_photographic_acquisition/FlashEnergy/value-order
    keeps: {FlashEnergy: [1, 2]}
    breaks: {FlashEnergy: [2, 1]}

  - of: vl_photographic_acquisition/SubjectLocation/implied-value
    given: {Rows: 64, Columns: 64}
    keeps: {SubjectLocation: [10, 20]}
    breaks: {SubjectLocation: [100, 20]}

  - of: vl_photographic_geolocation/GPSLatitude/value-range
    keeps: {GPSLatitude: [40, 30, 0]}
    breaks: {GPSLatitude: [-40, 30, 0]}

  - of: vl_photographic_geolocation/GPSLongitude/value-range
    keeps: {GPSLongitude: [40, 30, 0]}
    breaks: {GPSLongitude: [-40, 30, 0]}

  - of: vl_photographic_geolocation/GPSDestLatitude/value-range
    keeps: {GPSDestLatitude: [40, 30, 0]}
    breaks: {GPSDestLatitude: [200, 30, 0]}

  - of: vl_photographic_geolocation/GPSDestLongitude/value-range
    keeps: {GPSDestLongitude: [40, 30, 0]}
    breaks: {GPSDestLongitude: [200, 30, 0]}

  - of: vl_photographic_geolocation/GPSTrack/value-range
    keeps: {GPSTrack: 359.99}
    breaks: {GPSTrack: 360}

  - of: vl_photographic_geolocation/GPSImgDirection/value-range
    keeps: {GPSImgDirection: 359.99}
    breaks: {GPSImgDirection: 360}

  - of: vl_photographic_geolocation/GPSDestBearing/value-range
    keeps: {GPSDestBearing: 359.99}
    breaks: {GPSDestBearing: 360}

  - of: vl_photographic_geolocation/GPSAltitudeRef/implied-value
    keeps: {GPSAltitudeRef: 1}
    breaks: {GPSAltitudeRef: 2}

  - of: vl_photographic_geolocation/GPSAltitude/value-range
    given: {GPSAltitudeRef: 1}
    keeps: {GPSAltitude: 5}
    breaks: {GPSAltitude: -5}

  - of: cutaneous_confocal_microscopy_image_acquisition_parameters/FieldOfViewDimensions/value-count
    given: {FieldOfViewShape: RECTANGLE, ImageAcquisitionDepth: 1}
    keeps: {FieldOfViewDimensions: [8, 8]}
    breaks: {FieldOfViewDimensions: 8}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/item-key-repeated
    keeps: {AnnotationGroupSequence: [{AnnotationGroupUID: 1.2.3}, {AnnotationGroupUID: 1.2.4}]}
    breaks: {AnnotationGroupSequence: [{AnnotationGroupUID: 1.2.3}, {AnnotationGroupUID: 1.2.3}]}

  - of: microscopy_bulk_simple_annotations/ReferencedImageSequence/ReferencedFrameNumber/value-count
    given: {top.PixelOriginInterpretation: FRAME}
    keeps: {ReferencedFrameNumber: 2}
    breaks: {ReferencedFrameNumber: [2, 3]}

  - of: microscopy_bulk_simple_annotations/ReferencedImageSequence/ReferencedFrameNumber/implied-presence
    given: {top.PixelOriginInterpretation: FRAME,
      ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.6}
    keeps: {ReferencedFrameNumber: 2}
    breaks: {}

  - of: microscopy_bulk_simple_annotations/ReferencedImageSequence/ReferencedFrameNumber/attribute-barred
    given: {top.PixelOriginInterpretation: VOLUME}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedFrameNumber: 2}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/NumberOfAnnotations/value-count
    given: {top.AnnotationCoordinateType: 2D, GraphicType: POINT, PointCoordinatesData: [1, 2, 3,
      4]}
    keeps: {NumberOfAnnotations: 2}
    breaks: {NumberOfAnnotations: 4}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/value-count
    given: {GraphicType: POLYGON, NumberOfAnnotations: 2}
    keeps: {LongPrimitivePointIndexList: [1, 7]}
    breaks: {LongPrimitivePointIndexList: [1]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/value-fixed
    given: {top.AnnotationCoordinateType: 2D, GraphicType: POLYGON, PointCoordinatesData: [0, 0, 4,
      0, 4, 4, 10, 10, 14, 10, 14, 14]}
    keeps: {LongPrimitivePointIndexList: [1, 7]}
    breaks: {LongPrimitivePointIndexList: [0, 6]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/value-order
    given: {top.AnnotationCoordinateType: 2D, GraphicType: POLYGON, PointCoordinatesData: [0, 0, 4,
      0, 4, 4, 10, 10, 14, 10, 14, 14]}
    keeps: {LongPrimitivePointIndexList: [1, 7]}
    breaks: {LongPrimitivePointIndexList: [1, 1]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/value-range
    given: {top.AnnotationCoordinateType: 2D, GraphicType: POLYGON, PointCoordinatesData: [0, 0, 4,
      0, 4, 4, 10, 10, 14, 10, 14, 14]}
    keeps: {LongPrimitivePointIndexList: [1, 7]}
    breaks: {LongPrimitivePointIndexList: [1, 13]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/implied-value
    given: {top.AnnotationCoordinateType: 2D, GraphicType: POLYGON, PointCoordinatesData: [0, 0, 4,
      0, 4, 4, 10, 10, 14, 10, 14, 14]}
    keeps: {LongPrimitivePointIndexList: [1, 7]}
    breaks: {LongPrimitivePointIndexList: [1, 4]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/value-count
    given: {top.AnnotationCoordinateType: 3D}
    keeps: {PointCoordinatesData: [1, 2, 3]}
    breaks: {PointCoordinatesData: [1, 2, 3, 4]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/CommonZCoordinateValue/attribute-demanded
    given: {top.AnnotationCoordinateType: 3D}
    keeps: {PointCoordinatesData: [1, 2, 0, 3, 4, 1]}
    breaks: {PointCoordinatesData: [1, 2, 0, 3, 4, 0]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry
    given: {top.AnnotationCoordinateType: 2D}
    keeps: {GraphicType: POLYGON, NumberOfAnnotations: 1, PointCoordinatesData: [0, 0, 4, 0, 4, 4],
      LongPrimitivePointIndexList: [1]}
    breaks: {GraphicType: POLYGON, NumberOfAnnotations: 1, PointCoordinatesData: [0, 0, 4, 0, 4, 4,
      0, 0], LongPrimitivePointIndexList: [1]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry.2
    given: {top.AnnotationCoordinateType: 3D}
    keeps: {GraphicType: POLYGON, NumberOfAnnotations: 1, PointCoordinatesData: [0, 0, 0, 0, 4, 0,
      4, 4, 1, 4, 0, 1], LongPrimitivePointIndexList: [1]}
    breaks: {GraphicType: POLYGON, NumberOfAnnotations: 1, PointCoordinatesData: [0, 0, 0, 0, 4, 0,
      4, 4, 1, 4, 0, 0], LongPrimitivePointIndexList: [1]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry.3
    given: {top.AnnotationCoordinateType: 3D}
    keeps: {GraphicType: POLYGON, NumberOfAnnotations: 1, PointCoordinatesData: [0, 0, 4, 4, 4, 0],
      LongPrimitivePointIndexList: [1], CommonZCoordinateValue: 0}
    breaks: {GraphicType: POLYGON, NumberOfAnnotations: 1, PointCoordinatesData: [0, 0, 4, 0, 4, 4],
      LongPrimitivePointIndexList: [1], CommonZCoordinateValue: 0}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/implied-geometry
    given: {top.AnnotationCoordinateType: 2D}
    keeps: {GraphicType: POLYGON, NumberOfAnnotations: 1, PointCoordinatesData: [0, 0, 4, 0, 4, 4],
      LongPrimitivePointIndexList: [1]}
    breaks: {GraphicType: POLYGON, NumberOfAnnotations: 1, PointCoordinatesData: [0, 0, 4, 4, 4, 0],
      LongPrimitivePointIndexList: [1]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry.4
    given: {top.AnnotationCoordinateType: 2D}
    keeps: {GraphicType: POLYGON, NumberOfAnnotations: 1, PointCoordinatesData: [0, 0, 4, 0, 4, 4,
      0, 4], LongPrimitivePointIndexList: [1]}
    breaks: {GraphicType: POLYGON, NumberOfAnnotations: 1, PointCoordinatesData: [0, 0, 4, 4, 4, 0,
      0, 4], LongPrimitivePointIndexList: [1]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry.5
    given: {top.AnnotationCoordinateType: 2D}
    keeps: {GraphicType: POLYGON, NumberOfAnnotations: 1, PointCoordinatesData: [0, 0, 4, 0, 4, 4,
      0, 4], LongPrimitivePointIndexList: [1]}
    breaks: {GraphicType: POLYGON, NumberOfAnnotations: 1, PointCoordinatesData: [0, 0, 9, 0, 9, 9,
      0, 9, 0, 0, 3, 3, 3, 6, 6, 3, 3, 3, 0, 0, 1, 0], LongPrimitivePointIndexList: [1]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry.6
    given: {top.AnnotationCoordinateType: 2D}
    keeps: {GraphicType: ELLIPSE, NumberOfAnnotations: 1, PointCoordinatesData: [0, 20, 80, 20, 40,
      0, 40, 40]}
    breaks: {GraphicType: ELLIPSE, NumberOfAnnotations: 1, PointCoordinatesData: [0, 20, 40, 0, 80,
      20, 40, 40]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry.7
    given: {top.AnnotationCoordinateType: 2D}
    keeps: {GraphicType: RECTANGLE, NumberOfAnnotations: 1, PointCoordinatesData: [0, 0, 80, 0, 80,
      40, 0, 40]}
    breaks: {GraphicType: RECTANGLE, NumberOfAnnotations: 1, PointCoordinatesData: [0, 0, 80, 0, 0,
      40, 80, 40]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/implied-geometry.2
    given: {top.AnnotationCoordinateType: 2D}
    keeps: {GraphicType: RECTANGLE, NumberOfAnnotations: 1, PointCoordinatesData: [0, 0, 80, 0, 80,
      40, 0, 40]}
    breaks: {GraphicType: RECTANGLE, NumberOfAnnotations: 1, PointCoordinatesData: [0, 0, 0, 40, 80,
      40, 80, 0]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/value-count
    given: {top.AnnotationCoordinateType: 3D}
    keeps: {DoublePointCoordinatesData: [1, 2, 3]}
    breaks: {DoublePointCoordinatesData: [1, 2, 3, 4]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/CommonZCoordinateValue/attribute-demanded.2
    given: {top.AnnotationCoordinateType: 3D}
    keeps: {DoublePointCoordinatesData: [1, 2, 0, 3, 4, 1]}
    breaks: {DoublePointCoordinatesData: [1, 2, 0, 3, 4, 0]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry
    given: {top.AnnotationCoordinateType: 2D}
    keeps: {GraphicType: POLYGON, NumberOfAnnotations: 1, DoublePointCoordinatesData: [0, 0, 4, 0,
      4, 4], LongPrimitivePointIndexList: [1]}
    breaks: {GraphicType: POLYGON, NumberOfAnnotations: 1, DoublePointCoordinatesData: [0, 0, 4, 0,
      4, 4, 0, 0], LongPrimitivePointIndexList: [1]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry.2
    given: {top.AnnotationCoordinateType: 3D}
    keeps: {GraphicType: POLYGON, NumberOfAnnotations: 1, DoublePointCoordinatesData: [0, 0, 0, 0,
      4, 0, 4, 4, 1, 4, 0, 1], LongPrimitivePointIndexList: [1]}
    breaks: {GraphicType: POLYGON, NumberOfAnnotations: 1, DoublePointCoordinatesData: [0, 0, 0, 0,
      4, 0, 4, 4, 1, 4, 0, 0], LongPrimitivePointIndexList: [1]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry.3
    given: {top.AnnotationCoordinateType: 3D}
    keeps: {GraphicType: POLYGON, NumberOfAnnotations: 1, DoublePointCoordinatesData: [0, 0, 4, 4,
      4, 0], LongPrimitivePointIndexList: [1], CommonZCoordinateValue: 0}
    breaks: {GraphicType: POLYGON, NumberOfAnnotations: 1, DoublePointCoordinatesData: [0, 0, 4, 0,
      4, 4], LongPrimitivePointIndexList: [1], CommonZCoordinateValue: 0}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/implied-geometry
    given: {top.AnnotationCoordinateType: 2D}
    keeps: {GraphicType: POLYGON, NumberOfAnnotations: 1, DoublePointCoordinatesData: [0, 0, 4, 0,
      4, 4], LongPrimitivePointIndexList: [1]}
    breaks: {GraphicType: POLYGON, NumberOfAnnotations: 1, DoublePointCoordinatesData: [0, 0, 4, 4,
      4, 0], LongPrimitivePointIndexList: [1]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry.4
    given: {top.AnnotationCoordinateType: 2D}
    keeps: {GraphicType: POLYGON, NumberOfAnnotations: 1, DoublePointCoordinatesData: [0, 0, 4, 0,
      4, 4, 0, 4], LongPrimitivePointIndexList: [1]}
    breaks: {GraphicType: POLYGON, NumberOfAnnotations: 1, DoublePointCoordinatesData: [0, 0, 4, 4,
      4, 0, 0, 4], LongPrimitivePointIndexList: [1]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry.5
    given: {top.AnnotationCoordinateType: 2D}
    keeps: {GraphicType: POLYGON, NumberOfAnnotations: 1, DoublePointCoordinatesData: [0, 0, 4, 0,
      4, 4, 0, 4], LongPrimitivePointIndexList: [1]}
    breaks: {GraphicType: POLYGON, NumberOfAnnotations: 1, DoublePointCoordinatesData: [0, 0, 9, 0,
      9, 9, 0, 9, 0, 0, 3, 3, 3, 6, 6, 3, 3, 3, 0, 0, 1, 0], LongPrimitivePointIndexList: [1]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry.6
    given: {top.AnnotationCoordinateType: 2D}
    keeps: {GraphicType: ELLIPSE, NumberOfAnnotations: 1, DoublePointCoordinatesData: [0, 20, 80,
      20, 40, 0, 40, 40]}
    breaks: {GraphicType: ELLIPSE, NumberOfAnnotations: 1, DoublePointCoordinatesData: [0, 20, 40,
      0, 80, 20, 40, 40]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry.7
    given: {top.AnnotationCoordinateType: 2D}
    keeps: {GraphicType: RECTANGLE, NumberOfAnnotations: 1, DoublePointCoordinatesData: [0, 0, 80,
      0, 80, 40, 0, 40]}
    breaks: {GraphicType: RECTANGLE, NumberOfAnnotations: 1, DoublePointCoordinatesData: [0, 0, 80,
      0, 0, 40, 80, 40]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/implied-geometry.2
    given: {top.AnnotationCoordinateType: 2D}
    keeps: {GraphicType: RECTANGLE, NumberOfAnnotations: 1, DoublePointCoordinatesData: [0, 0, 80,
      0, 80, 40, 0, 40]}
    breaks: {GraphicType: RECTANGLE, NumberOfAnnotations: 1, DoublePointCoordinatesData: [0, 0, 0,
      40, 80, 40, 80, 0]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/MeasurementsSequence/MeasurementValuesSequence/FloatingPointValues/value-count
    given: {AnnotationIndexList: [1, 3]}
    keeps: {FloatingPointValues: [1, 2]}
    breaks: {FloatingPointValues: [1]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/MeasurementsSequence/MeasurementValuesSequence/FloatingPointValues/value-count.2
    given: {parent.parent.NumberOfAnnotations: 2}
    keeps: {FloatingPointValues: [1, 2]}
    breaks: {FloatingPointValues: [1, 2, 1]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/MeasurementsSequence/MeasurementValuesSequence/AnnotationIndexList/item-reference
    given: {parent.parent.NumberOfAnnotations: 3}
    keeps: {AnnotationIndexList: [1, 3]}
    breaks: {AnnotationIndexList: [1, 4]}

  - of: optical_path/OpticalPathSequence/ColorSpace/implied-value
    iod: vl_whole_slide_microscopy_image
    given: {ICCProfile: [zeros=12, text=scnrRGB, hex=20, text=XYZ, hex=20, zeros=12, text=acsp,
      zeros=12, text=sRGB, zeros=72]}
    keeps: {ColorSpace: SRGB}
    breaks: {ColorSpace: ADOBERGB}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/MeasurementsSequence/MeasurementValuesSequence/AnnotationIndexList/required
    given: {parent.parent.NumberOfAnnotations: 2}
    keeps: {FloatingPointValues: [1, 2]}
    breaks: {FloatingPointValues: [1]}

  - of: wrong-vm
    at: vl_image
    keeps: {BitsAllocated: 8}
    breaks: {BitsAllocated: [8, 9]}

  - of: wrong-vm
    at: vl_image
    keeps: {BitsStored: 8}
    breaks: {BitsStored: [8, 9]}

  - of: wrong-vm
    at: vl_image
    keeps: {HighBit: 7}
    breaks: {HighBit: [7, 8]}

  - of: wrong-vm
    at: vl_image
    keeps: {PixelRepresentation: 0}
    breaks: {PixelRepresentation: [0, 1]}

  - of: wrong-vm
    at: confocal_microscopy_image
    keeps: {BitsAllocated: 8}
    breaks: {BitsAllocated: [8, 9]}

  - of: wrong-vm
    at: confocal_microscopy_image
    keeps: {BitsStored: 8}
    breaks: {BitsStored: [8, 9]}

  - of: wrong-vm
    at: confocal_microscopy_image
    keeps: {HighBit: 7}
    breaks: {HighBit: [7, 8]}

  - of: wrong-vm
    at: confocal_microscopy_image
    keeps: {PixelRepresentation: 0}
    breaks: {PixelRepresentation: [0, 1]}

  - of: vl_image/SamplesPerPixel/enumerated-if-PhotometricInterpretation-RGB
    given: {PhotometricInterpretation: RGB}
    keeps: {SamplesPerPixel: 3}
    breaks: {SamplesPerPixel: 1}

  - of: confocal_microscopy_image/SamplesPerPixel/enumerated-if-PhotometricInterpretation-RGB
    given: {PhotometricInterpretation: RGB}
    keeps: {SamplesPerPixel: 3}
    breaks: {SamplesPerPixel: 1}

  - of: vl_image/ChannelDescriptionCodeSequence/check-SamplesPerPixel
    given: {SamplesPerPixel: 1}
    keeps: {ChannelDescriptionCodeSequence: [371240000^SCT]}
    breaks: {ChannelDescriptionCodeSequence: [371240000^SCT, 371246006^SCT]}

  - of: image_pixel_description/PlanarConfiguration/required
    iod: vl_endoscopic_image
    keeps: {SamplesPerPixel: 3, PlanarConfiguration: 0}
    breaks: {SamplesPerPixel: 3}

  - of: general_image/ImageType/enumerated-1
    iod: vl_endoscopic_image
    keeps: {ImageType: [ORIGINAL, PRIMARY]}
    breaks: {ImageType: [MIXED, PRIMARY]}

  - of: general_image/ImageType/enumerated-2
    iod: vl_endoscopic_image
    keeps: {ImageType: [ORIGINAL, PRIMARY]}
    breaks: {ImageType: [ORIGINAL, OTHER]}

  - of: vl_image/ImageType/enumerated-3
    keeps: {ImageType: [ORIGINAL, PRIMARY, STEREO L]}
    breaks: {ImageType: [ORIGINAL, PRIMARY, LEFT]}

  - of: vl_image/ReferencedImageSequence/required
    given: {ImageType: [ORIGINAL, PRIMARY, STEREO L]}
    keeps: {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}
    breaks: {}

  - of: whole_slide_microscopy_image/SamplesPerPixel/enumerated
    keeps: {SamplesPerPixel: 3}
    breaks: {SamplesPerPixel: 4}

  - of: whole_slide_microscopy_image/NumberOfFrames/enumerated-if-ImageType-THUMBNAIL
    given: {ImageType: [ORIGINAL, PRIMARY, LABEL, NONE]}
    keeps: {NumberOfFrames: 1}
    breaks: {NumberOfFrames: 2}

  - of: whole_slide_microscopy_image/BitsStored/check-BitsAllocated
    given: {BitsAllocated: 16}
    keeps: {BitsStored: 16}
    breaks: {BitsStored: 12}

  - of: image_pixel_description/HighBit/check-BitsStored
    iod: vl_whole_slide_microscopy_image
    given: {BitsStored: 8}
    keeps: {HighBit: 7}
    breaks: {HighBit: 6}

  - of: whole_slide_microscopy_image/SpecimenLabelInImage/check-ImageType
    given: {ImageType: [ORIGINAL, PRIMARY, LABEL, NONE]}
    keeps: {SpecimenLabelInImage: YES}
    breaks: {SpecimenLabelInImage: NO}

  - of: whole_slide_microscopy_image/SpecimenLabelInImage/check-ImageType.2
    given: {ImageType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    keeps: {SpecimenLabelInImage: NO}
    breaks: {SpecimenLabelInImage: YES}

  - of: general_image/ImageType/enumerated-1
    iod: vl_whole_slide_microscopy_image
    keeps: {ImageType: [ORIGINAL, PRIMARY]}
    breaks: {ImageType: [MIXED, PRIMARY]}

  - of: whole_slide_microscopy_image/ImageType/defined-3
    keeps: {ImageType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {ImageType: [ORIGINAL, PRIMARY, TILES, NONE]}

  - of: whole_slide_microscopy_image/ImageType/defined-4
    keeps: {ImageType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {ImageType: [ORIGINAL, PRIMARY, VOLUME, SMALL]}

  - of: general_image/ImageType/enumerated-1
    iod: confocal_microscopy_image
    keeps: {ImageType: [ORIGINAL, PRIMARY]}
    breaks: {ImageType: [MIXED, PRIMARY]}

  - of: confocal_microscopy_image/ImageType/defined-3
    keeps: {ImageType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {ImageType: [ORIGINAL, PRIMARY, TILES, NONE]}

  - of: confocal_microscopy_image/ImageType/defined-4
    keeps: {ImageType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {ImageType: [ORIGINAL, PRIMARY, VOLUME, SMALL]}

  - of: whole_slide_microscopy_image/ImageType/image-type-values
    keeps: {ImageType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {ImageType: [ORIGINAL, PRIMARY, VOLUME, NONE, MORE]}

  - of: optical_path/NumberOfOpticalPaths/optical-path-count
    iod: vl_whole_slide_microscopy_image
    given: {OpticalPathSequence: [{OpticalPathIdentifier: A}]}
    keeps: {NumberOfOpticalPaths: 1}
    breaks: {NumberOfOpticalPaths: 2}

  - of: optical_path/OpticalPathSequence/item-key-repeated
    iod: vl_whole_slide_microscopy_image
    keeps: {OpticalPathSequence: [{OpticalPathIdentifier: A}, {OpticalPathIdentifier: B}]}
    breaks: {OpticalPathSequence: [{OpticalPathIdentifier: A}, {OpticalPathIdentifier: A}]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/AnnotationGroupNumber/check
    keeps: [{AnnotationGroupNumber: 1}, {AnnotationGroupNumber: 2}]
    breaks: [{AnnotationGroupNumber: 1}, {AnnotationGroupNumber: 3}]

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/allowed
    keeps: {GraphicType: POINT}
    breaks: {GraphicType: POINT, LongPrimitivePointIndexList: [1]}

  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/required
    keeps: {GraphicType: POLYGON, LongPrimitivePointIndexList: [1]}
    breaks: {GraphicType: POLYGON}

  - of: image_pixel/LossyImageCompression/values-disagree
    iod: vl_photographic_image
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50, PixelData: encapsulated}
    keeps: {LossyImageCompression: 01}
    breaks: {LossyImageCompression: 00}

  - of: image_pixel/LossyImageCompression/values-disagree
    iod: vl_whole_slide_microscopy_image
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50, PixelData: encapsulated}
    keeps: {LossyImageCompression: 01}
    breaks: {LossyImageCompression: 00}

  - of: image_pixel/LossyImageCompression/values-disagree
    iod: confocal_microscopy_image
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50, PixelData: encapsulated}
    keeps: {LossyImageCompression: 01}
    breaks: {LossyImageCompression: 00}
