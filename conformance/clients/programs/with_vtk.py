"""VTK off screen: a coloured surface, a translucent sphere, wide lines, text and a volume."""

import numpy as np
import vtkmodules.vtkRenderingFreeType
import vtkmodules.vtkRenderingOpenGL2
import vtkmodules.vtkRenderingVolumeOpenGL2  # noqa: F401 (these three register the classes that draw)
from frames import HEIGHT, SECONDS, WIDTH, finish
from vtkmodules import vtkRenderingCore as core
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkUnsignedCharArray
from vtkmodules.vtkCommonDataModel import vtkPiecewiseFunction
from vtkmodules.vtkCommonExecutionModel import vtkAlgorithm
from vtkmodules.vtkFiltersCore import vtkElevationFilter
from vtkmodules.vtkFiltersSources import vtkOutlineSource, vtkSphereSource, vtkSuperquadricSource
from vtkmodules.vtkImagingCore import vtkRTAnalyticSource
from vtkmodules.vtkRenderingVolume import vtkGPUVolumeRayCastMapper

renderer = core.vtkRenderer(background=(0.1, 0.15, 0.25))


def show(source: vtkAlgorithm, **properties: object) -> None:
    mapper = core.vtkPolyDataMapper(input_connection=source.GetOutputPort())
    renderer.AddActor(core.vtkActor(mapper=mapper, property=core.vtkProperty(**properties)))


def show_volume() -> None:
    wavelet = vtkRTAnalyticSource()
    opacity, colors = vtkPiecewiseFunction(), core.vtkColorTransferFunction()
    for value, alpha, color in (150, 0, (0, 0, 1)), (280, 0.5, (1, 0.8, 0)):
        opacity.AddPoint(value, alpha)
        colors.AddRGBPoint(value, *color)
    volume = core.vtkVolume(mapper=vtkGPUVolumeRayCastMapper(input_connection=wavelet.GetOutputPort()))
    volume.GetProperty().SetScalarOpacity(opacity)
    volume.GetProperty().SetColor(colors)
    volume.SetScale(0.03)
    volume.SetPosition(-0.6, 0.4, 0)
    renderer.AddVolume(volume)


torus = vtkSuperquadricSource(toroidal=1, theta_resolution=256, phi_resolution=128)
elevation = vtkElevationFilter(input_connection=torus.GetOutputPort(), low_point=(-0.5, 0, 0), high_point=(0.5, 0, 0))
show(elevation, specular=0.5, specular_power=30)
show(vtkSphereSource(center=(0.4, 0.2, 0), radius=0.3, theta_resolution=48, phi_resolution=48), opacity=0.5)
show(vtkOutlineSource(bounds=(-0.6, 0.7, -0.2, 0.5, -0.5, 0.5)), line_width=2)
renderer.AddViewProp(core.vtkTextActor(input="VTK off screen"))
# The timed scene is the common kind, of surfaces only.
if not SECONDS:
    show_volume()
window = core.vtkRenderWindow(off_screen_rendering=1, size=(WIDTH, HEIGHT))
window.AddRenderer(renderer)
renderer.GetActiveCamera().Elevation(30)
renderer.ResetCamera()
renderer.GetActiveCamera().Zoom(1.4)


def render() -> np.ndarray:
    pixels = vtkUnsignedCharArray()
    window.Render()
    window.GetPixelData(0, 0, WIDTH - 1, HEIGHT - 1, 1, pixels, 0)
    return vtk_to_numpy(pixels).reshape(HEIGHT, WIDTH, 3)[::-1].copy()


finish(render)
