# Visible light, slides and their annotations (PS3.3 C.8.12, C.8.35, C.37).
version: 1
ledger:
  vl_image/BitsAllocated:
    b2779391c1b6:
      checked: wrong-vm
  vl_image/BitsStored:
    a187afae3913:
      checked: wrong-vm
  vl_image/HighBit:
    ab3ad71fb9fa:
      checked: wrong-vm
  vl_image/PixelRepresentation:
    d03fb86dfd10:
      checked: wrong-vm
  vl_image/SamplesPerPixel:
    b6b11e4c40f8:
      checked: vl_image/SamplesPerPixel/enumerated-if-PhotometricInterpretation-RGB
  vl_image/LossyImageCompression:
    9db4d6e634a3:
      checked: image_pixel/LossyImageCompression/values-disagree
  vl_image/ImageLaterality:
    a7705bfbe4bd:
      checked:
        - vl_image/ImageLaterality/values-disagree
        - vl_image/ImageLaterality/values-disagree.2
        - vl_image/ImageLaterality/implied-value
        - vl_image/ImageLaterality/values-disagree.3
        - vl_image/ImageLaterality/implied-value.2
        - vl_image/ImageLaterality/implied-value.3
  vl_image/ChannelDescriptionCodeSequence:
    578571575f9b:
      checked: vl_image/ChannelDescriptionCodeSequence/check-SamplesPerPixel
    b7726e8ec8cd: {not_for_a_file: outside}
  C.8.12.1.1.1:
    413fe487af61:
      checked:
        - vl_image/PhotometricInterpretation/value-fixed
        - whole_slide_microscopy_image/PhotometricInterpretation/value-fixed
        - confocal_microscopy_image/PhotometricInterpretation/value-fixed
        - vl_image/PhotometricInterpretation/value-fixed.2
        - confocal_microscopy_image/PhotometricInterpretation/value-fixed.2
        - vl_image/PhotometricInterpretation/value-fixed.3
        - confocal_microscopy_image/PhotometricInterpretation/value-fixed.3
        - vl_image/PhotometricInterpretation/implied-value
        - confocal_microscopy_image/PhotometricInterpretation/implied-value
        - vl_image/PhotometricInterpretation/value-fixed.4
        - confocal_microscopy_image/PhotometricInterpretation/value-fixed.4
        - vl_image/PhotometricInterpretation/value-fixed.5
        - confocal_microscopy_image/PhotometricInterpretation/value-fixed.5
  C.8.12.1.1.5:
    037bdd4e7881:
      checked: image_pixel_description/PlanarConfiguration/required
  C.8.12.1.1.6:
    685ec3c526a8:
      checked: general_image/ImageType/enumerated-1
    34a7fe092d96:
      checked: general_image/ImageType/enumerated-2
    df75513b496c:
      checked: vl_image/ImageType/enumerated-3
  C.8.12.1.1.7:
    d1d8a6bed92c:
      checked:
        - vl_image/ReferencedImageSequence/code-fixed
        - vl_image/ReferencedImageSequence/values-disagree
        - vl_image/ReferencedImageSequence/required
    a0a5c6550aad:
      checked: vl_image/ReferencedImageSequence/code-fixed
    9e6fb5c40978:
      checked: vl_image/ReferencedImageSequence/code-fixed
  C.8.12.2.1.1:
    6dc480a55185: {not_for_a_file: explains}
    a2317930b134: {not_for_a_file: outside}
    f41b56606d1f: {not_for_a_file: outside}
    512952fbd712: {not_for_a_file: outside}
  whole_slide_microscopy_image/ImagedVolumeWidth:
    548ac16e7d8a:
      checked: whole_slide_microscopy_image/ImagedVolumeWidth/implied-geometry
  whole_slide_microscopy_image/ImagedVolumeHeight:
    279e2820d8d4:
      checked: whole_slide_microscopy_image/ImagedVolumeHeight/implied-geometry
  whole_slide_microscopy_image/SamplesPerPixel:
    ea0d877b087e:
      checked: whole_slide_microscopy_image/SamplesPerPixel/enumerated
  whole_slide_microscopy_image/NumberOfFrames:
    4ee64c4ed81f:
      checked: whole_slide_microscopy_image/NumberOfFrames/enumerated-if-ImageType-THUMBNAIL
  whole_slide_microscopy_image/BitsStored:
    bbb746fe1fd4:
      checked: whole_slide_microscopy_image/BitsStored/check-BitsAllocated
  whole_slide_microscopy_image/HighBit:
    0110e74be3a5:
      checked: image_pixel_description/HighBit/check-BitsStored
  whole_slide_microscopy_image/LossyImageCompression:
    9db4d6e634a3:
      checked: image_pixel/LossyImageCompression/values-disagree
  whole_slide_microscopy_image/SpecimenLabelInImage:
    9b9ccb9bbfbc:
      checked: whole_slide_microscopy_image/SpecimenLabelInImage/check-ImageType
    82638d89eb7b:
      checked: whole_slide_microscopy_image/SpecimenLabelInImage/check-ImageType.2
  C.8.12.4.1.1:
    468623577b2d:
      checked:
        - whole_slide_microscopy_image_frame_type/WholeSlideMicroscopyImageFrameTypeSequence/FrameType/value-fixed
        - general_image/ImageType/enumerated-1
    340ea3e3fa48:
      checked:
        - whole_slide_microscopy_image/ImageType/value-fixed
        - confocal_microscopy_image/ImageType/value-fixed
        - whole_slide_microscopy_image_frame_type/WholeSlideMicroscopyImageFrameTypeSequence/FrameType/value-fixed.2
    42ade35ce313:
      checked:
        - whole_slide_microscopy_image/ImageType/value-count
        - whole_slide_microscopy_image_frame_type/WholeSlideMicroscopyImageFrameTypeSequence/FrameType/value-count
        - whole_slide_microscopy_image/ImageType/defined-3
    061b99abb81d:
      checked: whole_slide_microscopy_image/SpecimenLabelInImage/check-ImageType.2
      note: what the pixels show is not checked
    0feeee82abea:
      checked: whole_slide_microscopy_image/SpecimenLabelInImage/check-ImageType
      note: what the pixels show is not checked
    4c09724de9ed:
      checked: whole_slide_microscopy_image/SpecimenLabelInImage/check-ImageType
      note: what the pixels show is not checked
    6194fa7dc956:
      checked: whole_slide_microscopy_image/SpecimenLabelInImage/check-ImageType.2
      note: what the pixels show is not checked
    42bb5cdd7863:
      checked:
        - whole_slide_microscopy_image/ImageType/value-count
        - whole_slide_microscopy_image_frame_type/WholeSlideMicroscopyImageFrameTypeSequence/FrameType/value-count
        - whole_slide_microscopy_image/ImageType/defined-4
    7544e6ad823a:
      checked:
        - whole_slide_microscopy_image_frame_type/WholeSlideMicroscopyImageFrameTypeSequence/FrameType/implied-count
        - whole_slide_microscopy_image/ImageType/image-type-values
  C.8.12.4.1.2:
    b2dba5fc6925:
      checked: whole_slide_microscopy_image/ImagedVolumeDepth/value-range
  C.8.12.4.1.5:
    eb4890aaedcb:
      checked:
        - vl_image/PhotometricInterpretation/value-fixed
        - whole_slide_microscopy_image/PhotometricInterpretation/value-fixed
        - confocal_microscopy_image/PhotometricInterpretation/value-fixed
        - whole_slide_microscopy_image/PhotometricInterpretation/value-fixed.2
        - whole_slide_microscopy_image/PhotometricInterpretation/value-fixed.3
        - whole_slide_microscopy_image/PhotometricInterpretation/value-fixed.4
  optical_path/NumberOfOpticalPaths:
    c0c979753cea:
      checked: optical_path/NumberOfOpticalPaths/optical-path-count
  optical_path/OpticalPathSequence/LightPathFilterPassBand:
    873263c403d8:
      checked: optical_path/OpticalPathSequence/LightPathFilterPassBand/value-order
  optical_path/OpticalPathSequence/ImagePathFilterPassBand:
    873263c403d8:
      checked: optical_path/OpticalPathSequence/ImagePathFilterPassBand/value-order
  optical_path/OpticalPathSequence/ChannelDescriptionCodeSequence:
    ac4fae0ef28d:
      checked: optical_path/OpticalPathSequence/ChannelDescriptionCodeSequence/value-count
    b7726e8ec8cd: {not_for_a_file: outside}
  optical_path/OpticalPathSequence/ColorSpace:
    c5d6739f24ed:
      checked: optical_path/OpticalPathSequence/ColorSpace/implied-value
      note: only a profile whose header names sRGB is recognized
  C.8.12.5.1.1:
    04ff0eded773:
      checked: optical_path_identification/OpticalPathIdentificationSequence/OpticalPathIdentifier/item-reference
    32d558f76b61:
      checked: optical_path/OpticalPathSequence/value-count
    9b9156d601ab:
      checked: optical_path_identification/OpticalPathIdentificationSequence/OpticalPathIdentifier/item-reference
  C.8.12.5.1.2:
    06ec09ac8690: {not_for_a_file: explains}
  C.8.12.5.1.4:
    9bfa677f057d:
      checked:
        - optical_path/OpticalPathSequence/ICCProfile/value-form
        - optical_path/OpticalPathSequence/ICCProfile/value-fixed
        - optical_path/OpticalPathSequence/ICCProfile/value-fixed.2
        - optical_path/OpticalPathSequence/ICCProfile/value-fixed.3
        - optical_path/OpticalPathSequence/ICCProfile/value-count
  optical_path_identification/OpticalPathIdentificationSequence/OpticalPathIdentifier:
    64af0d3af23b:
      checked: optical_path_identification/OpticalPathIdentificationSequence/OpticalPathIdentifier/item-reference
  specimen_reference/SpecimenReferenceSequence:
    850f6cae692d:
      checked: specimen_reference/SpecimenReferenceSequence/SpecimenUID/item-reference
  whole_slide_microscopy_image_frame_type/WholeSlideMicroscopyImageFrameTypeSequence/FrameType:
    61a0f7dabac2:
      checked:
        - whole_slide_microscopy_image_frame_type/WholeSlideMicroscopyImageFrameTypeSequence/FrameType/value-fixed
        - whole_slide_microscopy_image_frame_type/WholeSlideMicroscopyImageFrameTypeSequence/FrameType/value-fixed.2
  vl_photographic_equipment/LensSpecification:
    7d33c1e17ac8:
      checked: vl_photographic_equipment/LensSpecification/value-order
  vl_photographic_acquisition/OECFColumnNames:
    8838784e6e2e:
      checked: vl_photographic_acquisition/OECFColumnNames/value-count
  vl_photographic_acquisition/OECFValues:
    c6f6f0f068ea:
      checked: vl_photographic_acquisition/OECFValues/value-count
  vl_photographic_acquisition/SpatialFrequencyResponseColumnNames:
    1d2bfc50ee25:
      checked: vl_photographic_acquisition/SpatialFrequencyResponseColumnNames/value-count
  vl_photographic_acquisition/SpatialFrequencyResponseValues:
    21683424ef96:
      checked: vl_photographic_acquisition/SpatialFrequencyResponseValues/value-count
  vl_photographic_acquisition/ColorFilterArrayPatternValues:
    38de34e0acb4:
      checked: vl_photographic_acquisition/ColorFilterArrayPatternValues/value-count
  vl_photographic_acquisition/CameraElevationAngle:
    2106e51d1bd9:
      checked: vl_photographic_acquisition/CameraElevationAngle/value-range
  vl_photographic_acquisition/FlashEnergy:
    b547d9a477ee:
      checked: vl_photographic_acquisition/FlashEnergy/value-order
  vl_photographic_acquisition/SubjectLocation:
    ad5052e5f1e2:
      checked: vl_photographic_acquisition/SubjectLocation/implied-value
  vl_photographic_geolocation/GPSLatitude:
    eb8a80c8e2fe:
      checked: vl_photographic_geolocation/GPSLatitude/value-range
  vl_photographic_geolocation/GPSLongitude:
    b7d20fb4dc6c:
      checked: vl_photographic_geolocation/GPSLongitude/value-range
  vl_photographic_geolocation/GPSAltitudeRef:
    bace9526a5c9:
      checked: vl_photographic_geolocation/GPSAltitudeRef/implied-value
    ec5e3234b3b9:
      checked: vl_photographic_geolocation/GPSAltitude/value-range
  vl_photographic_geolocation/GPSTrack:
    17df06ce64a9:
      checked: vl_photographic_geolocation/GPSTrack/value-range
  vl_photographic_geolocation/GPSImgDirection:
    17df06ce64a9:
      checked: vl_photographic_geolocation/GPSImgDirection/value-range
  vl_photographic_geolocation/GPSDestLatitude:
    ded57305903e:
      checked: vl_photographic_geolocation/GPSDestLatitude/value-range
  vl_photographic_geolocation/GPSDestLongitude:
    75a3fcd5f0d4:
      checked: vl_photographic_geolocation/GPSDestLongitude/value-range
  vl_photographic_geolocation/GPSDestBearing:
    17df06ce64a9:
      checked: vl_photographic_geolocation/GPSDestBearing/value-range
  dermoscopic_image/RecognizableVisualFeatures:
    c105d6b9234b: {not_for_a_file: pixels}
  dermoscopic_image/PartialView:
    77667e068be7: {not_for_a_file: explains}
  dermoscopic_image/TrackingID:
    2937936377f3: {not_for_a_file: outside}
  microscope_slide_layer_tile_organization/TotalPixelMatrixColumns:
    c697f26ad96e:
      checked: microscope_slide_layer_tile_organization/TotalPixelMatrixColumns/value-range
  microscope_slide_layer_tile_organization/TotalPixelMatrixRows:
    347065dcead8:
      checked: microscope_slide_layer_tile_organization/TotalPixelMatrixRows/value-range
  microscope_slide_layer_tile_organization/ImageOrientationSlide:
    fde03158b529:
      checked: microscope_slide_layer_tile_organization/ImageOrientationSlide/direction-cosines
  C.8.12.14.1.2:
    7e4f7ce8db61:
      checked: microscope_slide_layer_tile_organization/ImageOrientationSlide/direction-cosines
  confocal_microscopy_image/BitsAllocated:
    b2779391c1b6:
      checked: wrong-vm
  confocal_microscopy_image/BitsStored:
    a187afae3913:
      checked: wrong-vm
  confocal_microscopy_image/HighBit:
    ab3ad71fb9fa:
      checked: wrong-vm
  confocal_microscopy_image/PixelRepresentation:
    d03fb86dfd10:
      checked: wrong-vm
  confocal_microscopy_image/SamplesPerPixel:
    b6b11e4c40f8:
      checked: confocal_microscopy_image/SamplesPerPixel/enumerated-if-PhotometricInterpretation-RGB
  confocal_microscopy_image/LossyImageCompression:
    9db4d6e634a3:
      checked: image_pixel/LossyImageCompression/values-disagree
  C.8.35.1.1.1:
    468623577b2d:
      checked:
        - confocal_microscopy_image_frame_type/ConfocalMicroscopyImageFrameTypeSequence/FrameType/value-fixed
        - general_image/ImageType/enumerated-1
    340ea3e3fa48:
      checked:
        - whole_slide_microscopy_image/ImageType/value-fixed
        - confocal_microscopy_image/ImageType/value-fixed
        - confocal_microscopy_image_frame_type/ConfocalMicroscopyImageFrameTypeSequence/FrameType/value-fixed.2
    199a3039c8cc:
      checked:
        - confocal_microscopy_image/ImageType/value-count
        - confocal_microscopy_image_frame_type/ConfocalMicroscopyImageFrameTypeSequence/FrameType/value-count
        - confocal_microscopy_image/ImageType/defined-3
    42bb5cdd7863:
      checked:
        - confocal_microscopy_image/ImageType/value-count
        - confocal_microscopy_image_frame_type/ConfocalMicroscopyImageFrameTypeSequence/FrameType/value-count
        - confocal_microscopy_image/ImageType/defined-4
  cutaneous_confocal_microscopy_image_acquisition_parameters/FieldOfViewDimensions:
    12a5097ae418:
      checked: cutaneous_confocal_microscopy_image_acquisition_parameters/FieldOfViewDimensions/value-count
  cutaneous_confocal_microscopy_image_acquisition_parameters/TrackingID:
    2937936377f3: {not_for_a_file: outside}
  confocal_microscopy_image_frame_type/ConfocalMicroscopyImageFrameTypeSequence/FrameType:
    61a0f7dabac2:
      checked:
        - confocal_microscopy_image_frame_type/ConfocalMicroscopyImageFrameTypeSequence/FrameType/value-fixed
        - confocal_microscopy_image_frame_type/ConfocalMicroscopyImageFrameTypeSequence/FrameType/value-fixed.2
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/AnnotationGroupNumber:
    dcab520d9c4e:
      checked: microscopy_bulk_simple_annotations/AnnotationGroupSequence/AnnotationGroupNumber/check
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/AnnotationGroupUID:
    ada0f3076aa9:
      checked: microscopy_bulk_simple_annotations/AnnotationGroupSequence/item-key-repeated
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/multiple_site_general_anatomy_optional:
    cae2ba548596: {not_for_a_file: explains}
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/NumberOfAnnotations:
    79bbde5ebca5:
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/NumberOfAnnotations/value-count
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/value-count
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/GraphicType:
    bd273f6aa9bc:
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry.2
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry.2
      note: only in coordinates of up to 256 bytes, and for a group of one annotation
    e469e7120508:
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry.2
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry.2
      note: only in coordinates of up to 256 bytes, and for a group of one annotation
    1be1bd9eb5cc:
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry.6
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry.6
      note: only in coordinates of up to 256 bytes, and for the first annotation of a group
    9dc9aa925b48:
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry.7
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/implied-geometry.2
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry.7
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/implied-geometry.2
      note: only in coordinates of up to 256 bytes, and for the first annotation of a group
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData:
    aed0f52b314b:
      checked: microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/value-count
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData:
    aed0f52b314b:
      checked: microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/value-count
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/MeasurementsSequence/MeasurementValuesSequence/FloatingPointValues:
    f7c6f8085bf9:
      checked: microscopy_bulk_simple_annotations/AnnotationGroupSequence/MeasurementsSequence/MeasurementValuesSequence/FloatingPointValues/value-count
    a9c7ad6bc03d:
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/MeasurementsSequence/MeasurementValuesSequence/FloatingPointValues/value-count.2
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/MeasurementsSequence/MeasurementValuesSequence/AnnotationIndexList/required
    d39c5d43f736:
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/MeasurementsSequence/MeasurementValuesSequence/FloatingPointValues/value-count.2
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/MeasurementsSequence/MeasurementValuesSequence/AnnotationIndexList/required
  microscopy_bulk_simple_annotations/AnnotationGroupSequence/MeasurementsSequence/MeasurementValuesSequence/AnnotationIndexList:
    d9962085c531:
      checked: microscopy_bulk_simple_annotations/AnnotationGroupSequence/MeasurementsSequence/MeasurementValuesSequence/AnnotationIndexList/item-reference
  C.37.1.2.1.1:
    1cc27cf4eb3c:
      checked:
        - microscopy_bulk_simple_annotations/ReferencedImageSequence/ReferencedFrameNumber/value-count
        - microscopy_bulk_simple_annotations/ReferencedImageSequence/ReferencedFrameNumber/implied-presence
    67bc8fc94641:
      checked: microscopy_bulk_simple_annotations/ReferencedImageSequence/ReferencedFrameNumber/attribute-barred
    3416633cc7e5:
      checked: instances/microscopy_bulk_simple_annotations/ReferencedImageSequence/ReferencedSOPInstanceUID/reference-target
    e624f1d94594:
      checked: microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/allowed
    "e74040911550":
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/CommonZCoordinateValue/attribute-demanded
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/CommonZCoordinateValue/attribute-demanded.2
      note: only in coordinates of up to 256 bytes
    c08fe506eb14:
      checked: microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/allowed
    57a595faa895:
      checked: microscopy_bulk_simple_annotations/AnnotationGroupSequence/NumberOfAnnotations/value-count
    c4ad968ccd2c:
      checked: microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/required
    152c6e5da14f:
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/value-range
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/CommonZCoordinateValue/attribute-demanded
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/CommonZCoordinateValue/attribute-demanded.2
      note: only in coordinates of up to 256 bytes
    75c1833e5030:
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/value-count
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/value-range
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/implied-value
    5ffd758a8fd3:
      checked: microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/required
    c13eb8a98055:
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/value-range
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/CommonZCoordinateValue/attribute-demanded
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/CommonZCoordinateValue/attribute-demanded.2
      note: only in coordinates of up to 256 bytes
    9d560a24958d:
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry
      note: only in coordinates of up to 256 bytes
    9b70dc1766e1:
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/value-count
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/value-range
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/implied-value
    3cfde6744f02:
      checked: microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/allowed
    832e9c8ce2c8:
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/CommonZCoordinateValue/attribute-demanded
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry.6
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/CommonZCoordinateValue/attribute-demanded.2
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry.6
      note: only in coordinates of up to 256 bytes, and for the first annotation of a group
    7c91ae2accf0:
      checked: microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/allowed
    24a1207ac33b:
      checked: microscopy_bulk_simple_annotations/AnnotationGroupSequence/NumberOfAnnotations/value-count
    1884cb4ef8bb:
      checked: microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/allowed
    3c194d9529c9:
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/CommonZCoordinateValue/attribute-demanded
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry.7
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/CommonZCoordinateValue/attribute-demanded.2
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry.7
      note: only in coordinates of up to 256 bytes, and for the first annotation of a group
    fb17383c94a1:
      checked: microscopy_bulk_simple_annotations/AnnotationGroupSequence/NumberOfAnnotations/value-count
    72b98a5e23d5:
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/value-fixed
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/implied-value
    fa390edb273b:
      checked: microscopy_bulk_simple_annotations/AnnotationGroupSequence/LongPrimitivePointIndexList/value-order
    570782395c79:
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry.3
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/implied-geometry
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry.3
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/implied-geometry
      note: >-
        only in coordinates of up to 256 bytes, and for the first polygon of a group; polylines are
        not checked
    90b6a7fda41d:
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry.4
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry.5
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry.4
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry.5
      note: >-
        only in coordinates of up to 256 bytes; crossings only in a group of one polygon, repeated
        points in its first polygon; polylines are not checked
    b529b98934fa:
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry.4
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry.5
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry.4
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry.5
      note: >-
        only in coordinates of up to 256 bytes; crossings only in a group of one polygon, repeated
        points in its first polygon; polylines are not checked
    9f64d0981fd4:
      checked:
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/PointCoordinatesData/geometry.2
        - microscopy_bulk_simple_annotations/AnnotationGroupSequence/DoublePointCoordinatesData/geometry.2
      note: only in coordinates of up to 256 bytes, and for a group of one annotation
